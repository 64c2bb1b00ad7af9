import { soak_saves } from './killed-save.js';

await soak_saves(21);
