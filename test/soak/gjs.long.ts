import { soak_sequences } from './sequences.js';
import { soak_windows } from './windows.js';

soak_windows(400, 2000);
soak_sequences(300);
