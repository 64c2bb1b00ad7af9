// Only a program that names String.format has it.
import { import_of, type Program } from './program.js';

export function prepare_string_format(program: Program): string {
  const has = (pattern: RegExp): boolean => program.find(pattern).size > 0;
  const is_named = has(
    /\bString\s*\??\.\s*format\b|\bString\[['"]format\b|\bformat\b[^;={}]*\}\s*=\s*String\b/g,
  );
  // A program or a package may bring its own, with other conversions, and may first test that there is none.
  const is_own = has(/\bString(\.format|\[['"]format['"]\])\s*(\?\?|\|\|)?=[^=]/g);
  if (!is_named || is_own) return '';
  return `${import_of('install_string_format', '../i18n/string-format.ts')} install_string_format();`;
}
