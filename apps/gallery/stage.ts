import { Gtk } from 'xfc-gjs';
import type { Topic } from './topics.js';

/** A topic's title and summary, and its example at work. */
export class Stage extends Gtk.ScrolledWindow {
  private readonly heading = new Gtk.Label({ xalign: 0, css_classes: ['topic-title'] });
  private readonly summary = new Gtk.Label({ xalign: 0, wrap: true, css_classes: ['topic-summary'] });
  private readonly card = new Gtk.VBox();
  private example: Gtk.Widget | undefined;

  constructor() {
    super({ hscrollbar_policy: Gtk.POLICY_NEVER });
    this.card.add_css_class('example');
    const box = new Gtk.VBox(false, 6);
    for (const part of [this.heading, this.summary, this.card]) box.pack_start(part, false);
    box.set_border_width(18);
    this.add(box);
  }

  run({ title, summary, Example }: Topic): void {
    this.heading.set_text(title);
    this.summary.set_text(summary);
    // That also ends its timers and its accelerators.
    this.example?.dispose();
    this.example = new Example();
    this.card.pack_start(this.example);
  }
}
