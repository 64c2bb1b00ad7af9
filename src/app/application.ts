import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';
import { require_window_class } from '../gtk/toolkit/misuse.js';
import { program_arguments, start_toolkit_by } from '../gtk/toolkit/start.js';
import { framework_text as _ } from '../i18n/framework.js';
import { derivable } from '../object/derivable.js';
import { report, report_fatal, watch_promise } from '../object/errors.js';
import { set_type_name } from '../object/type-names.js';
import { has_ended } from '../sigc/lifetime.js';
import {
  CARRY_ON,
  files_of,
  has_command_line_handler,
  share_launches,
  with_files_marked,
} from './application/command-line.js';
import { is_unfinished, make_window } from './application/new-window.js';
import { launcher, type Launch } from './application/launcher.js';
import type { ApplicationClass, ApplicationInfo, WindowClass } from './application/types.js';
import { MainLoop } from './main-loop.js';

export type { ApplicationInfo };

/** What makes a program's application of `Gtk.Application`, or of `Adw.Application`. */
export function launchable<A extends Gtk.Application>(native: { prototype: A }): ApplicationClass<A> {
  const Base = derivable(native as unknown as typeof Gtk.Application);

  class Launchable extends Base {
    readonly #WindowClass: WindowClass;
    readonly #version: string | undefined;
    #status = 0;

    static launch(WindowClass: WindowClass, info: ApplicationInfo): Promise<void> {
      const start = (args: string[]): Launch => {
        const application = new this(WindowClass, info);
        const line = [GLib.get_prgname() ?? info.id, ...with_files_marked(args)];
        const run = (): void => {
          const status = application.run(line);
          application.#status ||= status;
        };
        const driver = { run, quit: () => application.quit() };
        const end = new MainLoop({ ends_windows: true, driver }).run_async();
        return { application, status: end.then(() => application.#status) };
      };
      if (launcher.take_over?.(start)) return Promise.resolve();
      return start(program_arguments()).status.then((status) => void (status && System.exit(status)));
    }

    static get(this: typeof Launchable | undefined): Gtk.Application {
      const application = Gio.Application.get_default();
      if (!launcher.made.has(application!))
        throw new Error('There is no application. Start the program with Application.launch().');
      // To the Application of 'xfc-gjs', libadwaita's will do too.
      const Wanted = this && Object.getPrototypeOf(this) !== Launchable ? this : Base;
      if (application instanceof Wanted) return application;
      throw new TypeError(
        `The program was not launched as this ${this?.name}. Ask the class that launched it.`,
      );
    }

    constructor(WindowClass: WindowClass, info: ApplicationInfo) {
      require_window_class('Application.launch()', WindowClass);
      if (typeof info?.id !== 'string' || !Gio.Application.id_is_valid(info.id))
        throw new RangeError(
          `"${info?.id}" is no application id. Give one such as { id: 'org.example.Notes' }.`,
        );
      super({ application_id: info.id, flags: Gio.ApplicationFlags.HANDLES_OPEN });
      this.#WindowClass = WindowClass;
      this.#version = info.version;
      launcher.made.add(this);
      this.set_default();
      // GLib warns of a second name, which each test's application would give.
      if (info.name && info.name !== GLib.get_application_name()) GLib.set_application_name(info.name);

      if (info.summary !== undefined) this.set_option_context_summary(info.summary);
      this.#add_option('new-window', _('Open a new window'));
      if (info.version !== undefined) this.#add_option('version', _('Show the version and exit'));
      if (this.#takes_files()) this.set_option_context_parameter_string(_('[FILE…]'));

      const new_window = new Gio.SimpleAction({ name: 'new-window' });
      new_window.signal_activate().connect(() => this.#open_or_fail());
      this.add_action(new_window);
    }

    open_window(file?: Gio.File): Gtk.Window {
      const window = make_window(this, this.#WindowClass, (window) => super.vfunc_window_added(window));
      if (has_ended(window)) return window;
      // Otherwise one window's modal dialog would get the keys that are typed in any other.
      if (!window.has_group()) new Gtk.WindowGroup().add_window(window);
      window.present();
      if (file) watch_promise(window.open_file?.(file));
      return window;
    }

    async close_windows(): Promise<boolean> {
      for (let [window] = this.get_windows(); window; [window] = this.get_windows()) {
        if (window.get_visible()) window.present();
        if (!(await window.close_async())) return false;
        window.dispose(); // one with hide_on_close would keep the program running
      }
      return true;
    }

    // A window's constructor may count the other windows, or copy the size of the active one.
    override get_windows(): Gtk.Window[] {
      return super.get_windows().filter((window) => !is_unfinished(window));
    }

    override get_active_window(): Gtk.Window | null {
      return this.get_windows()[0] ?? null;
    }

    override get active_window(): Gtk.Window | null {
      return this.get_active_window();
    }

    // By now, the constructor of a subclass has made its connections.
    override run(args: string[] | null): number {
      if (
        has_command_line_handler(this) ||
        this.vfunc_command_line !== Launchable.prototype.vfunc_command_line
      )
        this.flags |= Gio.ApplicationFlags.HANDLES_COMMAND_LINE;
      else if (!this.#takes_files())
        this.#add_option(GLib.OPTION_REMAINING, '', GLib.OptionArg.FILENAME_ARRAY);
      return super.run(args);
    }

    override vfunc_handle_local_options(options: GLib.VariantDict): number {
      if (options.contains('version') && this.#version !== undefined) {
        print(`${GLib.get_application_name()} ${this.#version}`);
        return 0;
      }
      if (options.contains(GLib.OPTION_REMAINING) && !this.#takes_files()) return refuse_files();
      if (this.flags & Gio.ApplicationFlags.HANDLES_COMMAND_LINE) return CARRY_ON;
      // Each file gets a new window anyway.
      const is_bare = with_files_marked(program_arguments()).every((arg) => arg.startsWith('-'));
      if (options.contains('new-window') && is_bare && this.register(null) && this.get_is_remote()) {
        this.activate_action('new-window', null);
        return 0;
      }
      return CARRY_ON;
    }

    override vfunc_command_line(_line: Gio.ApplicationCommandLine): number {
      return CARRY_ON;
    }

    override vfunc_startup(): void {
      start_toolkit_by(() => super.vfunc_startup());
      Gtk.Window.set_default_icon_name(this.get_application_id()!);
    }

    override vfunc_window_added(window: Gtk.Window): void {
      if (!super.get_windows().includes(window)) super.vfunc_window_added(window);
    }

    override vfunc_activate(): void {
      const window = this.get_active_window();
      if (window) window.present();
      else this.#open_or_fail();
    }

    override vfunc_open(files: Gio.File[]): void {
      for (const file of files) this.#open_or_fail(file);
    }

    #takes_files(): boolean {
      return 'open_file' in this.#WindowClass.prototype;
    }

    #add_option(name: string, help: string, arg = GLib.OptionArg.NONE): void {
      this.add_main_option(name, 0, GLib.OptionFlags.NONE, arg, help, null);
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

    static {
      // What GLib does with a command line that it handles itself.
      share_launches(this.prototype, (application, line) => {
        const files = files_of(line);
        if (files.length > 0 && !application.#takes_files()) return refuse_files();
        if (files.length > 0) application.open(files, '');
        else if (line.get_is_remote() && line.get_options_dict().contains('new-window'))
          application.#open_or_fail();
        else application.activate();
        return 0;
      });
    }
  }
  return Launchable as unknown as ApplicationClass<A>;
}

/**
 * A program with an id: one process, any number of windows, and files from the command line.
 *
 * @example Application.launch(Editor, { id: 'org.example.Editor', version: '1.0' });
 */
export class Application extends launchable(Gtk.Application) {
  static {
    set_type_name(this, 'XfcApplication');
  }
}

function refuse_files(): number {
  printerr(_('{program} does not open files.', { program: GLib.get_prgname() ?? '' }));
  return 1;
}
