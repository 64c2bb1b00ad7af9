// GLib gives a launch to the first handler that it finds. Here the typed options, the program's own handlers and the
// opening of windows each get it in turn, until one answers with an exit status.
//
// A second launch waits until its command line is freed here. So no closure may refer to one: the JIT of GJS 1.74
// keeps some of the closures that it has called, for as long as the application runs.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import System from 'system';
import { Attachment } from '../../object/attachment.js';
import { on_construction } from '../../object/derivable.js';
import { NativeSignal } from '../../object/native-signal.js';
import { define_signal } from '../../object/proxies.js';
import type { Callable } from '../../sigc/slot.js';

/** The answer of a handler that leaves the launch to the next. */
export const CARRY_ON = -1;

type Handler<A = Gio.Application> = (application: A, line: Gio.ApplicationCommandLine) => number;

interface Share {
  /** Our handler of "command-line", which is the first. */
  id: number;
  /** Those that come before the program's own. */
  handlers: Handler[];
}

const shares = new Attachment<Share>();

/** Shares out the launches of each application that inherits from `prototype`, with `open_windows` as the last to get them. */
export function share_launches<A extends Gio.Application>(prototype: A, open_windows: Handler<A>): void {
  // Not in a constructor, which runs only after the virtual handlers are connected.
  on_construction<A>('GtkApplication', {
    after(application) {
      if (Object.prototype.isPrototypeOf.call(prototype, application))
        share(application, open_windows as Handler);
    },
  });

  // Another virtual handler that answers takes the place of the default handler, which here prints the version.
  const local_options = new NativeSignal('handle-local-options');
  define_signal(prototype, 'handle_local_options', {
    connect: (application, slot) => local_options.connect(application, slot),
    connect_virtual: (application, handler: Callable) =>
      void local_options.connect(application, (...args) => handler(...args) ?? CARRY_ON),
  });
}

function share(application: Gio.Application, open_windows: Handler): void {
  const handlers: Handler[] = [];
  const id = application.connect('command-line', (application: Gio.Application, line) => {
    if (line.get_is_remote()) GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, System.gc as () => boolean);
    let status = CARRY_ON;
    for (const handler of [...handlers, ask_program, open_windows])
      if (status < 0) status = handler(application, line);
    return status;
  });
  shares.set(application, { id, handlers });
}

function ask_program(application: Gio.Application, line: Gio.ApplicationCommandLine): number {
  return while_blocked(application, GObject.signal_emit_by_name, 'command-line', line) as unknown as number;
}

function while_blocked<A extends unknown[], T>(
  application: Gio.Application,
  work: (application: Gio.Application, ...args: A) => T,
  ...args: A
): T {
  const { id } = shares.get(application)!;
  GObject.signal_handler_block(application, id);
  try {
    return work(application, ...args);
  } finally {
    GObject.signal_handler_unblock(application, id);
  }
}

/** Gives each launch to `handler`, in the running process, before the program's own handlers get it. */
export function handle_launches(application: Gio.Application, handler: Handler): void {
  shares.get(application)!.handlers.push(handler);
  application.flags |= Gio.ApplicationFlags.HANDLES_COMMAND_LINE;
}

export function has_command_line_handler(application: Gio.Application): boolean {
  const signal = GObject.signal_lookup('command-line', Gio.Application.$gtype);
  return while_blocked(application, GObject.signal_has_handler_pending, signal, 0, false);
}

/** The arguments that are no options, as files in the folder of the launch. */
export function files_of(line: Gio.ApplicationCommandLine): Gio.File[] {
  return files_for(line, line.get_arguments().slice(1));
}

export function files_for(line: Gio.ApplicationCommandLine, names: string[]): Gio.File[] {
  const files: Gio.File[] = [];
  for (const name of names) files.push(line.create_file_for_arg(name));
  return files;
}

/** GLib takes a "--" for a file if a name with a dash follows it. */
export function with_files_marked(args: string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return [...args.slice(0, end), ...args.slice(end + 1).map((name) => name.replace(/^-/, './-'))];
}
