// Two of GTK's calls for actions need help, which only a program that names them carries.
import { import_of, type Program } from './program.js';

const KINDS = [
  { sign: /\bset_accels_for_action\b/g, prepare: 'route_application_keys', file: 'application-keys.ts' },
  { sign: /\bactivate_action\b/g, prepare: 'accept_prefixed_names', file: 'prefixed-names.ts' },
];

/** What the program runs first. A program in plain GJS, which may be one for GTK 3, gets none of it. */
export function prepare_action_calls(program: Program): string {
  if (program.find(/["']xfc-gjs(\/adw)?["']/g).size === 0) return '';
  return KINDS.filter(({ sign }) => program.find(sign).size > 0)
    .map(({ prepare, file }) => `${import_of(prepare, `../gtk/actions/${file}`)}\n${prepare}();`)
    .join('\n');
}
