import { greeting } from '../src/greeting.js';

if (!greeting(2).includes('2 greetings')) throw new Error(`Wrong greeting: ${greeting(2)}`);
print('The greeting counts.');
