import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';
import { require_window_class } from '../gtk/toolkit/misuse.js';
import { program_arguments, start_toolkit } from '../gtk/toolkit/start.js';
import { framework_text as _ } from '../i18n/framework.js';
import { derivable } from '../object/derivable.js';
import { report, report_fatal, watch_promise } from '../object/errors.js';
import { set_type_name } from '../object/type-names.js';
import { has_ended } from '../sigc/lifetime.js';
import { MainLoop } from './main-loop.js';

/** What `Application.launch()` needs to know of a program. */
export interface ApplicationInfo {
  /** A name in reverse DNS order, such as `org.example.Notes`. Only one process at a time has it. */
  id: string;
  /** What users call the program. */
  name?: string;
  /** What `--version` prints after the name. Without it, there is no such option. */
  version?: string;
  /** A sentence for `--help`. */
  summary?: string;
}

/** A program takes files from the command line if its window has `open_file()`. */
type Window = Gtk.Window & { open_file?(file: Gio.File): unknown };

const CARRY_ON = -1;

/**
 * A program with an id: one process, any number of windows, and files from the command line.
 *
 * @example Application.launch(Editor, { id: 'org.example.Editor', version: '1.0' });
 */
export class Application extends derivable(Gtk.Application) {
  static {
    set_type_name(this, 'XfcApplication');
  }

  readonly #WindowClass: new () => Window;
  readonly #version: string | undefined;
  #status = 0;

  /**
   * Runs the program until its last window is closed, or hands the command line to the process that runs already.
   * As `Main.launch()` does, it returns at once, with a promise for the end.
   */
  static launch(WindowClass: new () => Window, info: ApplicationInfo): Promise<void> {
    const args = command_line();
    const application = new this(WindowClass, info);
    let status = 0;
    const run = (): void => void (status = application.run([GLib.get_prgname() ?? info.id, ...args]));
    const driver = { run, quit: () => application.quit() };
    return new MainLoop({ ends_windows: true, driver }).run_async().then(() => {
      if ((status ||= application.#status)) System.exit(status);
    });
  }

  /** The application that was launched. */
  static get(): Application {
    const application = Gio.Application.get_default();
    if (application instanceof Application) return application;
    throw new Error('There is no application. Start the program with Application.launch().');
  }

  /** For a subclass to pass on. `launch()` makes the one instance. */
  constructor(WindowClass: new () => Window, info: ApplicationInfo) {
    require_window_class('Application.launch()', WindowClass);
    if (typeof info?.id !== 'string' || !Gio.Application.id_is_valid(info.id))
      throw new RangeError(
        `"${info?.id}" is no application id. Give one such as { id: 'org.example.Notes' }.`,
      );
    super({ application_id: info.id, flags: Gio.ApplicationFlags.HANDLES_OPEN });
    this.#WindowClass = WindowClass;
    this.#version = info.version;
    this.set_default();
    if (info.name) GLib.set_application_name(info.name);
    this.#describe_options(info);

    const new_window = new Gio.SimpleAction({ name: 'new-window' });
    new_window.signal_activate().connect(() => this.#open_or_fail());
    this.add_action(new_window);
  }

  /** Makes a window of the launched class, shows it, and gives it `file`. */
  open_window(file?: Gio.File): Gtk.Window {
    const window = new this.#WindowClass();
    if (has_ended(window)) return window;
    this.add_window(window);
    // Otherwise one window's modal dialog would get the keys that are typed in any other.
    if (!window.has_group()) new Gtk.WindowGroup().add_window(window);
    window.present();
    if (file) watch_promise(window.open_file?.(file));
    return window;
  }

  /** Closes each window in turn, as its user would, and stops at one that stays. True if none does. */
  async close_windows(): Promise<boolean> {
    for (let [window] = this.get_windows(); window; [window] = this.get_windows()) {
      if (window.get_visible()) window.present();
      if (!(await window.close_async())) return false;
      window.dispose(); // one with hide_on_close would keep the program running
    }
    return true;
  }

  override vfunc_handle_local_options(options: GLib.VariantDict): number {
    if (options.contains('version')) {
      print(`${GLib.get_application_name()} ${this.#version}`);
      return 0;
    }
    if (options.contains(GLib.OPTION_REMAINING)) {
      printerr(_('{program} does not open files.', { program: GLib.get_prgname() ?? '' }));
      return 1;
    }
    // Each file gets a new window anyway.
    const is_bare = options.contains('new-window') && command_line().every((arg) => arg.startsWith('-'));
    if (is_bare && this.register(null) && this.get_is_remote()) {
      this.activate_action('new-window', null);
      return 0;
    }
    return CARRY_ON;
  }

  override vfunc_startup(): void {
    start_toolkit();
    super.vfunc_startup();
    Gtk.Window.set_default_icon_name(this.get_application_id()!);
  }

  override vfunc_activate(): void {
    const window = this.get_active_window();
    if (window) window.present();
    else this.#open_or_fail();
  }

  override vfunc_open(files: Gio.File[]): void {
    for (const file of files) this.#open_or_fail(file);
  }

  #describe_options({ version, summary }: ApplicationInfo): void {
    const add = (name: string, help: string, arg = GLib.OptionArg.NONE): void =>
      this.add_main_option(name, 0, GLib.OptionFlags.NONE, arg, help, null);
    add('new-window', _('Open a new window'));
    if (version !== undefined) add('version', _('Show the version and exit'));
    if (summary !== undefined) this.set_option_context_summary(summary);
    if ('open_file' in this.#WindowClass.prototype) this.set_option_context_parameter_string(_('[FILE…]'));
    else add(GLib.OPTION_REMAINING, '', GLib.OptionArg.FILENAME_ARRAY);
  }

  // With no window the program ends, and GJS would let it exit with 0.
  #open_or_fail(file?: Gio.File): void {
    try {
      this.open_window(file);
    } catch (error) {
      if (this.get_windows().length > 0) return report(error);
      report_fatal(error);
      this.#status = 1;
    }
  }
}

// GLib takes a "--" for a file if a name with a dash follows it.
function command_line(): string[] {
  const args = program_arguments();
  const names = args.includes('--') ? args.splice(args.indexOf('--')).slice(1) : [];
  return [...args, ...names.map((name) => name.replace(/^-/, './-'))];
}
