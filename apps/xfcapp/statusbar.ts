import { _, G, Gtk, ngettext, sigc } from 'xfc-gjs';
import type { Format } from './files/text-format.js';

const NEWLINES = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

/** A statusbar with the text's length and format, and a progress bar that is seen only while there is work. */
export class Statusbar extends Gtk.Statusbar {
  /** Emitted at each interval of a piece of work, for a slot that calls `set_progress()`. */
  readonly update_progress_signal = sigc.signal();
  readonly progress_bar = new Gtk.ProgressBar({ visible: false, valign: Gtk.Align.CENTER });
  private readonly length_label = new Gtk.Label({ margin_start: 6, margin_end: 6 });
  private readonly format_label = new Gtk.Label();
  private timer: sigc.Connection | undefined;

  constructor() {
    super();
    this.progress_bar.update_property([Gtk.AccessibleProperty.LABEL], [_('Progress')]);
    this.pack_end(this.format_label, false);
    this.pack_end(this.length_label, false);
    this.pack_end(this.progress_bar, false);
  }

  describe(count: number, { encoding, newline }: Format): void {
    this.length_label.set_text(ngettext('{count} line', '{count} lines', count, { count }));
    this.format_label.set_text(`${encoding}   ${NEWLINES[newline]}`);
  }

  set_progress_side(side: 'start' | 'end'): void {
    this.remove(this.progress_bar);
    if (side === 'start') this.insert_start(this.progress_bar, 0, false);
    else this.pack_end(this.progress_bar, false);
  }

  /**
   * Shows the progress bar, empty.
   *
   * @param interval milliseconds between emissions of `update_progress_signal`, or 0 for none
   * @param activity_mode whether the bar swings at each interval, for work of unknown length
   */
  begin_progress(interval = 0, activity_mode = false): void {
    this.end_progress();
    this.progress_bar.set_visible(true);
    const tick = (): boolean => {
      if (activity_mode) this.progress_bar.pulse();
      this.update_progress_signal.emit();
      return true;
    };
    if (interval > 0) this.timer = G.timeout_signal.connect(sigc.track_obj(tick, this), interval);
  }

  /** @param fraction from 0 to 1 */
  set_progress(fraction: number): void {
    this.progress_bar.set_fraction(Math.min(1, Math.max(0, fraction)));
  }

  end_progress(): void {
    this.timer?.disconnect();
    this.progress_bar.set_visible(false);
    this.progress_bar.set_fraction(0);
  }
}
