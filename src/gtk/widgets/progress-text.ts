import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { observe } from '../../object/observe.js';

/** For a bar that shows whatever text it is given: whether it was last made to show one. */
const automatic = new Attachment<boolean>();

/** Makes a bar from XFC's constructor, which has no arguments, show its text until the program takes that over. */
export function show_progress_texts(): void {
  const { prototype } = Gtk.ProgressBar;
  const { set_show_text } = prototype;
  observe(prototype, '_init', {
    after(self, [properties], result: unknown) {
      if (properties === undefined) automatic.set(result instanceof Gtk.ProgressBar ? result : self, false);
    },
  });
  observe(prototype, 'set_text', {
    after(bar, [text]) {
      if (automatic.take(bar) === bar.get_show_text()) set_show_text.call(bar, automatic.set(bar, !!text));
    },
  });

  // GTK tells nobody when the property is set to the value that it has.
  observe(prototype, 'set_show_text', { after: (bar) => automatic.take(bar) });
  for (const name of ['show_text', 'showText'])
    Object.defineProperty(prototype, name, {
      get(this: Gtk.ProgressBar): boolean {
        return this.get_show_text();
      },
      set(this: Gtk.ProgressBar, value: boolean) {
        automatic.take(this);
        set_show_text.call(this, value);
      },
    });
}
