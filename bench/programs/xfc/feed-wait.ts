// Prints how long the feed reader takes to fetch, parse, show and save the feed at a URL, and the longest time for
// which it left input waiting. Give it an empty XDG_DATA_HOME.
import System from 'system';
import { G, GLib } from 'xfc-gjs';
import { FeedsApplication } from '../../../apps/feeds/application.js';
import { FeedsWindow } from '../../../apps/feeds/window.js';
import { time_to_frame } from './timing.js';

const url = System.programArgs.pop()!;
const now = (): number => GLib.get_monotonic_time() / 1000;

async function until(condition: () => boolean): Promise<void> {
  while (!condition()) await new Promise<void>((resolve) => setTimeout(resolve, 50));
}

class TimedWindow extends FeedsWindow {
  constructor() {
    super();
    this.start_task(() => this.time().finally(() => this.dispose()));
  }

  private async time(): Promise<void> {
    await until(() => this.reader.is_open && this.get_mapped());
    await time_to_frame(this);

    const start = now();
    let [last, longest] = [start, 0];
    const tick = (): boolean => {
      longest = Math.max(longest, now() - last);
      last = now();
      return true;
    };
    const timer = G.timeout_signal.connect(tick, 1);
    const { feed, is_new } = await this.reader.add_feed(url);
    await until(() => !this.reader.refresh && this.entries.list.get_items().length === feed.entries.size);
    await this.reader.store.flush();
    await time_to_frame(this);
    tick();
    timer.disconnect();
    if (!is_new || feed.entries.size === 0)
      throw new Error(feed.problem ?? 'The reader has this feed already.');
    print(last - start, longest);
  }
}

FeedsApplication.launch(TimedWindow, { id: 'org.example.FeedWait' });
