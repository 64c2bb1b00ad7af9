import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { parse_flags } from '../../gtk/toolkit/flags.js';
import { Attachment } from '../../object/attachment.js';
import { report, watch_promise } from '../../object/errors.js';
import { require_slot } from '../../sigc/slot.js';
import { CARRY_ON, files_for, files_of, handle_launches } from './command-line.js';
import type { Application } from '../application.js';
import { launcher } from './launcher.js';
import {
  fits,
  is_flag,
  is_numeric,
  long_name,
  require_option,
  type Option,
  type OptionValues,
} from './option-values.js';

/** What else there is to know of a launch. */
interface LaunchInfo {
  /** Its working folder. */
  folder: Gio.File;
  /** The arguments that are no options. */
  files: Gio.File[];
  /** Whether it came from another process, to the one that was running. */
  is_remote: boolean;
}

const BUILT_IN = ['--help', '--help-all', '-h', '--version', '--new-window', '--gapplication-service'];

const taken_forms = new Attachment<Set<string>>();

/**
 * Declares command-line options, in an application's constructor. `slot` gets their values at each launch, in the
 * process that runs the program. Then the windows open as usual, unless it returns an exit status.
 *
 * @example
 * import { add_options } from 'xfc-gjs';
 * class Reader extends Application {
 *   constructor(...args: ConstructorParameters<typeof Application>) {
 *     super(...args);
 *     add_options(this, { add: { type: 'string', help: _('Add a feed') } }, ({ add }) => print(add));
 *   }
 * }
 */
export function add_options<const T extends Record<string, Option>>(
  application: Application,
  options: T,
  slot: (values: OptionValues<T>, launch: LaunchInfo) => number | void | Promise<void>,
): void {
  if (!launcher.made.has(application) || application.get_is_registered())
    throw new TypeError(
      'add_options() needs an Application that has not started. Call it in its constructor.',
    );
  require_slot('add_options()', slot);
  const declared = Object.entries(options);
  const taken = taken_forms.get(application) ?? taken_forms.set(application, new Set(BUILT_IN));
  for (const [name, option] of declared) {
    const form = `--${long_name(name)}`;
    if (parse_flags([`${form}=`]).flags.length > 0) taken.add(form);
    require_option(name, option, taken);
    declare(application, name, option);
  }

  // In the process that was launched, which has the terminal.
  application.signal_handle_local_options().connect((given) => {
    for (const [name, option] of declared)
      for (const text of texts_of(given, name))
        if (!fits(option, text)) return (printerr(complaint(name, option, text)), 1);
    return CARRY_ON;
  });

  handle_launches(application, (_application, line) => {
    try {
      const values: Record<string, unknown> = {};
      for (const [name, option] of declared) values[name] = value_of(line, name, option);
      const launch = {
        folder: line.create_file_for_arg('.'),
        files: files_of(line),
        is_remote: line.get_is_remote(),
      };
      const result = slot(values as OptionValues<T>, launch);
      watch_promise(result);
      return typeof result === 'number' ? result : CARRY_ON;
    } catch (error) {
      report(error);
      return 1;
    }
  });
}

// Numbers travel as text, since GLib would take a 0 for an option that was not given.
function declare(application: Application, name: string, option: Option): void {
  const { NONE, FILENAME, FILENAME_ARRAY, STRING, STRING_ARRAY } = GLib.OptionArg;
  const { help, type, choices, many, short, value_name } = option;
  const [one, list] = type === 'file' ? [FILENAME, FILENAME_ARRAY] : [STRING, STRING_ARRAY];
  application.add_main_option(
    long_name(name),
    short?.charCodeAt(0) ?? 0,
    GLib.OptionFlags.NONE,
    is_flag(option) ? NONE : many ? list : one,
    help,
    is_flag(option) ? null : (value_name ?? choices?.join('|') ?? '…'),
  );
}

function texts_of(given: GLib.VariantDict, name: string): string[] {
  const value = given.lookup_value(long_name(name), null);
  if (!value || value.get_type_string() === 'b') return [];
  const decode = (text: unknown): string =>
    text instanceof Uint8Array ? new TextDecoder().decode(text.subarray(0, -1)) : String(text);
  return [value.recursiveUnpack()].flat().map(decode);
}

function value_of(line: Gio.ApplicationCommandLine, name: string, option: Option): unknown {
  const given = line.get_options_dict();
  if (is_flag(option)) return given.contains(long_name(name));
  const texts = texts_of(given, name);
  const values =
    option.type === 'file' ? files_for(line, texts) : is_numeric(option) ? texts.map(Number) : texts;
  return option.many ? values : values[0];
}

// In GLib's words, which are translated wherever its other complaints are.
function complaint(name: string, { type, choices }: Option, text: string): string {
  const form = `--${long_name(name)}`;
  const say = (message: string, ...values: string[]): string =>
    GLib.dgettext('glib20', message).replace(/%(?:(\d)\$)?s/g, (_mark, place?: string) =>
      place ? values[Number(place) - 1]! : values.shift()!,
    );
  if (choices) return `${say('Error parsing option %s', `${form}=${text}`)} (${choices.join('|')})`;
  return say(`Cannot parse ${type === 'integer' ? 'integer' : 'double'} value “%s” for %s`, text, form);
}
