// A window that is closed while it fetches, and then a program that ends while it and its worker do.
import { GLib, Gtk, Main, start_worker } from 'xfc-gjs';
import { assert_freed } from 'xfc-gjs/testing';
import * as worker_module from './fetch-worker.js' with { type: 'worker' };

const origin = GLib.getenv('ORIGIN');
const when = async (note) => (await fetch(`${origin}/when?note=${note}`)).text();

class Downloads extends Gtk.Window {
  async show_text(path) {
    const response = await fetch(`${origin}/${path}`, { signal: this.get_abort_signal() });
    this.set_title(await response.text());
  }
}

async function close_in_mid_fetch() {
  const window = new Downloads();
  window.present();
  window.show_text('silent?id=head');
  window.show_text('begun?id=body');
  await Promise.all([when('head arrived'), when('body arrived')]);
  window.close();
  return window;
}

async function run() {
  await assert_freed(close_in_mid_fetch);
  print('freed', await when('head closed'), await when('body closed'));

  const window = new Gtk.Window();
  const worker = start_worker(window, worker_module);
  print(await worker.text_of(`${origin}/reply?body=worker`));
  worker.text_of(`${origin}/begun?id=worker`);
  fetch(`${origin}/begun?id=last`).then((response) => response.text());
  await Promise.all([when('worker arrived'), when('last arrived')]);
  Main.quit();
}

Main.init();
run();
Main.run();
