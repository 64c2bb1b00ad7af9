// Prints when the feed reader drew its first frame, its first with feeds, and its first with entries.
import { GLib } from 'xfc-gjs';
import { FeedsApplication } from '../../../apps/feeds/application.js';
import { ID, settings } from '../../../apps/feeds/model/settings.js';
import { FeedsWindow } from '../../../apps/feeds/window.js';

class Timed extends FeedsWindow {
  readonly #marks: number[] = [];

  constructor() {
    super();
    this.connect('map', () => this.get_frame_clock()?.connect('after-paint', () => this.#mark()));
  }

  #mark(): void {
    const reached = [true, this.reader.is_open, this.entries.list.get_items().length > 0];
    while (reached[this.#marks.length])
      if (this.#marks.push(GLib.get_monotonic_time()) === reached.length) print(this.#marks.join(' '));
  }
}

settings.set('auto_refresh', false); // the stored feeds have no server
FeedsApplication.launch(Timed, { id: ID });
