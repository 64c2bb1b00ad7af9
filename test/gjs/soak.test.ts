// The short form of "npm run soak".
import { soak_sequences } from '../soak/sequences.js';
import { soak_windows } from '../soak/windows.js';

soak_windows(60, 60);
soak_sequences(12);
