/** Hears how much of a piece of work is done, from 0 to 1. */
export type Progress = (fraction: number) => void;

/** How many bytes or characters are handled between two turns of the main loop. */
export const CHUNK = 512 * 1024;
