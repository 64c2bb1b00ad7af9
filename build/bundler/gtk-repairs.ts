// Where GTK needs help, only a program that can meet the fault carries the code for it.
import { prepare_extensions } from './extensions.js';
import { prepare_own_slots } from './own-slots.js';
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

/** What a `UIManager` has only on demand. A cast leaves no class behind, so the signs are words. */
const MANAGER_PARTS = [
  { sign: '\\bget_accel_group\\b', prepare: 'give_managers_accel_groups', file: 'menus/manager-keys.ts' },
  {
    sign:
      '(?<!Gio)\\.(Menu(Bar|Shell)?|(Check|Radio|Image|Separator)?MenuItem)\\b|\\.popup\\(\\s*[^\\s)]|' +
      '\\b(get_submenu|signal_(connect_proxy|select|deselect))\\b',
    prepare: 'give_managers_menus',
    file: 'menus/manager-menus.ts',
  },
];

/** What the program runs first. A program in plain GJS, which may be one for GTK 3, gets none of it. */
export function prepare_gtk_repairs(program: Program): string {
  if (!program.has_gtk || program.find(/["']xfc-gjs(\/adw)?["']/g).size === 0) return '';
  const parts = program.mentions('\\bUIManager\\b') ? MANAGER_PARTS : [];
  return REPAIRS.filter(({ sign }) => program.mentions(sign, 'i'))
    .concat(parts.filter(({ sign }) => program.mentions(sign)))
    .map(({ prepare, file }) => `${import_of(prepare, `../gtk/${file}`)}\n${prepare}();`)
    .concat(prepare_extensions(program), prepare_own_slots(program))
    .join('\n');
}
