// The short form of "npm run soak".
import { soak_drafts } from './soak/killed-editor.js';
import { soak_saves } from './soak/killed-save.js';

await soak_saves(3);
await soak_drafts(1);
