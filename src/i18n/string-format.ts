import { format } from './printf.js';

declare global {
  interface StringConstructor {
    /**
     * Puts `values` into a text as C's `printf()` does, but always with a point before the decimals.
     *
     * @example button.set_label(String.format('%.1f%% of %d', 12.5, 80));
     */
    format(template: string, ...values: (string | number | bigint | boolean)[]): string;
  }
}

/** The bundler calls this in a program that names `String.format`. */
export function install_string_format(): void {
  Object.defineProperty(String, 'format', { value: format, writable: true, configurable: true });
}
