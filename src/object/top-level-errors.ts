// The bundler calls this first in a program that names Main.error_signal.
import { announce } from './errors.js';

export function watch_top_level(): void {
  Object.defineProperty(globalThis, '__xfc_failing', { value: (error: unknown) => (announce(error), error) });
}
