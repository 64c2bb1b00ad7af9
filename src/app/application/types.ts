import type Gio from 'gi://Gio?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';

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
export type WindowClass = new () => Gtk.Window & { open_file?(file: Gio.File): unknown };

/** What an application has besides the members of its library's class. */
interface ApplicationMembers {
  /** Makes a window of the launched class, shows it, and gives it `file`. */
  open_window(file?: Gio.File): Gtk.Window;
  /** Closes each window in turn, as its user would, and stops at one that stays. True if none does. */
  close_windows(): Promise<boolean>;
  /** Opens a window for each file. It has no use for GLib's hint. */
  vfunc_open(files: Gio.File[], hint?: string): void;
}

/** The class of an application that is an `A`. */
export interface ApplicationClass<A> extends Omit<typeof Gtk.Application, 'prototype'> {
  /** For a subclass to pass on. `launch()` makes the one instance. */
  new (WindowClass: WindowClass, info: ApplicationInfo): A & ApplicationMembers;
  /**
   * Runs the program until its last window is closed, or hands the command line to the process that runs already.
   * As `Main.launch()` does, it returns at once, with a promise for the end.
   */
  launch(WindowClass: WindowClass, info: ApplicationInfo): Promise<void>;
  /** The application that was launched, as an instance of the class that is asked. */
  get<T>(this: { prototype: T }): T;
  get(): A & ApplicationMembers;
}
