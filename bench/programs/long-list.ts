import { GLib, Gtk, Main } from 'xfc-gjs';

const rows = Array.from({ length: 100_000 }, (_, index) => ({
  name: `Row ${index}`,
  size: (index * 7919) % 100_003,
}));

class LongList extends Gtk.Window {
  constructor() {
    super({ default_width: 400, default_height: 300 });
    this.signal_map().connect(() => this.measure_steps());
  }

  private async measure_steps(): Promise<void> {
    await this.time(() => undefined);
    let list: Gtk.ArrayListView<(typeof rows)[number]>;
    const show = await this.time(() => {
      list = new Gtk.ArrayListView({ text: ({ name }) => name });
      list.set_items(rows);
      this.add(list);
    });
    print(show, await this.time(() => list.set_order((a, b) => a.size - b.size)));
    Main.quit();
  }

  /** The milliseconds from the start of `work` to the end of the next frame. */
  private async time(work: () => void): Promise<number> {
    const start = GLib.get_monotonic_time();
    work();
    this.queue_draw();
    await new Promise<void>((resolve) => this.get_frame_clock()?.signal_after_paint().connect(resolve));
    return (GLib.get_monotonic_time() - start) / 1000;
  }
}

Main.launch(LongList);
