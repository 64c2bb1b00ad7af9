import { Gio, GLib, Gtk, start_worker, stop_worker, type Worker } from 'xfc-gjs';
import * as ordinary from '../../src/sigc/index.js';
import * as apart from '../../src/sigc/index.js' with { type: 'worker' };
import { signal, type Signal } from '../../src/sigc/index.js' with { type: 'worker' }; // error: as a whole

interface Folder {
  name: string;
  parent?: Folder;
  children: Folder[];
  seen: Map<string, Date>;
}

// What "import * as module" gives.
declare const module: {
  LIMIT: number;
  add(a: number, b?: number): number;
  sum(...numbers: number[]): number;
  parse(bytes: Uint8Array, progress?: (done: number) => void, signal?: AbortSignal): Promise<Folder>;
  first<T>(items: T[]): Promise<T>;
  echo(value: unknown): unknown;
  parse_json(text: string): ReturnType<typeof JSON.parse>;
  fail(): never;
  nothing(): void;
  maybe(): string | Promise<number>;
  dispose(): Error;

  label_of(widget: Gtk.Label): string;
  read(options: { files: Gio.File[] }): string;
  counter(): () => number;
  handlers(): Promise<{ all: Map<string, () => void> }>;
  ask(question: (text: string) => boolean): void;
  watch(options: { signal: AbortSignal }): void;
  show(progress: (bar: Gtk.ProgressBar) => void): void;
  unpack(bytes: GLib.Bytes): void;
};

const window = new Gtk.Window();
const worker: Worker<typeof module> = start_worker(window, module);

export const results: [number, number, Folder, string, unknown, void, string | number, Error] = [
  await worker.add(1),
  await worker.sum(1, 2, 3),
  await worker.parse(new Uint8Array(), (done) => print(done.toFixed()), window.get_abort_signal()),
  await worker.first(['a']),
  await worker.echo(1),
  await worker.nothing(),
  await worker.maybe(),
  await worker.dispose(),
];
worker.fail().catch(print);
worker.parse_json('1').then(print, print);
stop_worker(worker);

export const not_awaited: number = worker.add(1); // TS2322
await worker.add('1'); // TS2345
await worker.add(); // TS2554
await worker.parse(new Uint8Array(), (done: string) => print(done)); // TS2345
await worker.subtract(1); // TS2339
print(worker.LIMIT); // TS2339
start_worker(module); // TS2554

await worker.label_of(new Gtk.Label()); // TS2349
await worker.read({ files: [] }); // TS2349
await worker.counter(); // TS2349
await worker.handlers(); // TS2349
await worker.ask(() => true); // TS2349
await worker.watch({ signal: window.get_abort_signal() }); // TS2349
await worker.show(print); // TS2349
await worker.unpack(new GLib.Bytes(null)); // TS2349

start_worker(window, apart);
start_worker(window, ordinary); // error: Add "with { type: 'worker' }" to its import
apart.signal(); // error: Call it on what start_worker(owner, apart) returns
export type Types = [apart.Connection, typeof apart.signal, typeof signal, Signal<() => void>];

const task = Gio.Task.new(null, null, null);
task.run_in_thread(() => print('never')); // error: run that in a worker with start_worker()
task.run_in_thread_sync(() => print('never')); // error: start_worker()
Gio.io_scheduler_push_job(() => false, 0, null); // error: start_worker()
GLib.Thread.new('name', () => null); // error: start_worker()
new GLib.Thread('name', () => null); // error: start_worker()
GLib.Thread.self();
({ run_in_thread: (work: () => void) => work() }).run_in_thread(print);
