import { Application, G, sigc, type Gio, type Gtk } from 'xfc-gjs';
import { XfcApp } from './window.js';

export class XfcApplication extends Application {
  /** A file that has a window gets no second one. A new window offers the drafts, once it has its file. */
  override open_window(file?: Gio.File): Gtk.Window {
    const holder = file && XfcApp.holding(file);
    if (holder) {
      holder.present();
      return holder;
    }
    const window = super.open_window(file) as XfcApp;
    const offer = (): void =>
      window.start_task(async () => {
        const { offer_drafts } = await import('./recovery.js');
        await window.files.done();
        await offer_drafts(window);
      });
    G.idle_signal.connect(sigc.track_obj(offer, window));
    return window;
  }
}
