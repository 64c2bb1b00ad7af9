// Programs that are ended from outside.
import { until } from '../../scripts/desktop.js';
import { build_source, folder_with, launch } from './programs.js';

const PREAMBLE = `
  import System from 'system';
  import { Application, Dialogs, G, Gio, GLib, Gtk, Main, save_file } from 'xfc-gjs';
  const note = (name) => Gio.File.new_for_path(\`\${GLib.getenv('NOTES')}/\${name}\`);
  const write = (name) => note(name).replace_contents_async(new TextEncoder().encode('new'), null, false, 0, null);
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const announce = () => G.idle_signal.connect(() => print('pid', GLib.file_read_link('/proc/self')));`;

/** A bundle whose `body` can `write(name)` into a folder of notes, `sleep(ms)`, and `announce()` that it is up. */
export const program = (body) => build_source(`${PREAMBLE}\n${body}`);

/** Starts one. Its `signal()` reaches GJS itself, and not the wrapper of the other stack. */
export function start(bundle, env, context, { args, wrapper } = {}) {
  const notes = folder_with();
  const running = launch(bundle, { ...env, NOTES: notes }, args, wrapper);
  context.after(() => (running.kill('SIGKILL'), running.exit));
  const pid = () => running.lines.find((line) => line.startsWith('pid '))?.slice(4);
  const up = () => until(pid, `the program to start\n${running.stderr}`);
  return Object.assign(running, {
    notes,
    up,
    signal: async (name) => process.kill(Number(await up()), name),
    said: () => running.lines.filter((line) => !line.startsWith('pid ')),
  });
}
