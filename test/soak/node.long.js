import { soak_drafts } from './killed-editor.js';
import { soak_saves } from './killed-save.js';

await soak_saves(21);
await soak_drafts(11);
