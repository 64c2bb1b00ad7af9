// Where GTK needs help, only a program that can meet the fault carries the code for it.
import { prepare_extensions } from './extensions.js';
import { import_of, type Program } from './program.js';

const REPAIRS = [
  {
    sign: '\\bset_accels_for_action\\b',
    prepare: 'route_application_keys',
    file: 'actions/application-keys.ts',
  },
  { sign: '\\bactivate_action\\b', prepare: 'accept_prefixed_names', file: 'actions/prefixed-names.ts' },
  // The UI files inside a resource are not read for this.
  {
    sign: 'menu|popover|UIManager|gresource',
    prepare: 'watch_closing_popovers',
    file: 'menus/popover-hook.ts',
  },
];

/** What the program runs first. A program in plain GJS, which may be one for GTK 3, gets none of it. */
export function prepare_gtk_repairs(program: Program): string {
  if (!program.has_gtk || program.find(/["']xfc-gjs(\/adw)?["']/g).size === 0) return '';
  return REPAIRS.filter(({ sign }) => program.mentions(sign, 'i'))
    .map(({ prepare, file }) => `${import_of(prepare, `../gtk/${file}`)}\n${prepare}();`)
    .concat(prepare_extensions(program))
    .join('\n');
}
