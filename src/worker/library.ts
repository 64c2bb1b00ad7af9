// Takes the place of ../library.ts in a worker.
import { overlay } from '../object/overlay.js';

export const overlay_library = (_name: string, native: object): object => overlay(native);
