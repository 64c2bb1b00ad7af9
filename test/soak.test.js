// The short form of "npm run soak".
import { soak_saves } from './soak/killed-save.js';

await soak_saves(3);
