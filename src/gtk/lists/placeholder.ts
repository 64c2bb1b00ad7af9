'use deferred';

import Gtk from 'gi://Gtk?version=4.0';
import { has_ended } from '../../sigc/lifetime.js';
import { give_up_focus } from '../toolkit/lost-focus.js';
import { require_addable } from '../toolkit/misuse.js';
import type { ListCore } from './list-core.js';

export type Placeholder = string | Gtk.Widget | null;

/** Shows something else in the place of the view while that has no rows. Gives the function that says what. */
export function make_placeholder<T>({
  scrolled,
  view,
  rows,
  refreshed,
}: ListCore<T>): (to: Placeholder) => void {
  const viewport = new Gtk.Viewport();
  const label = new Gtk.Label({ wrap: true, justify: Gtk.Justification.CENTER, css_classes: ['dim-label'] });
  label.set({ margin_start: 12, margin_end: 12 });

  function update(): void {
    const [old, child] = [
      scrolled.get_child(),
      viewport.get_child() && rows.shown.length === 0 ? viewport : view,
    ];
    if (old === child) return;
    if (old) give_up_focus(old);
    scrolled.set_child(child);
  }

  refreshed.connect(update);
  scrolled.signal_destroy().connect(() => {
    for (const part of [view, viewport, label]) if (!part.get_parent()) part.dispose();
  });
  return (placeholder) => {
    if (typeof placeholder === 'string') label.set_text(placeholder);
    const child = typeof placeholder === 'string' ? label : placeholder;
    if (has_ended(scrolled) || child === viewport.get_child()) return;
    if (child) require_addable(scrolled, child);
    viewport.set_child(child);
    update();
  };
}
