import { GLib, Gtk, Main } from 'xfc-gjs';

export type Work = (window: Gtk.Window) => number[] | Promise<number[]>;

const now = (): number => GLib.get_monotonic_time() / 1000;

/** The milliseconds for which this thread has run. Unlike the clock, that leaves out the waits for frames. */
export const processor_time = (): number =>
  parseInt(new TextDecoder().decode(GLib.file_get_contents('/proc/self/schedstat')[1])) / 1e6;

/** The milliseconds that `work` takes. */
export function time(work: () => void): number {
  const start = now();
  work();
  return now() - start;
}

/** The milliseconds from the start of `work` to the end of the next frame. */
export async function time_to_frame(window: Gtk.Window, work?: () => void): Promise<number> {
  const start = now();
  work?.();
  window.queue_draw();
  await new Promise<void>((resolve) => {
    const painting = window
      .get_frame_clock()
      ?.signal_after_paint()
      .connect(() => (painting?.disconnect(), resolve()));
  });
  return now() - start;
}

/** Does `work` in a window that is already on screen, and prints its figures. */
export async function perform(work: Work): Promise<void> {
  const window = new Gtk.Window({ default_width: 400, default_height: 300 });
  window.present();
  window.start_task(async () => {
    try {
      await time_to_frame(window);
      print((await work(window)).join(' '));
    } finally {
      window.dispose();
      Main.quit();
    }
  });
  await Main.run_async();
}
