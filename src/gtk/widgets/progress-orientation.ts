import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { define_methods } from '../../object/reflection.js';
import { require_constant } from '../toolkit/arguments.js';
import { PROGRESS_BOTTOM_TO_TOP, PROGRESS_RIGHT_TO_LEFT } from '../toolkit/widget-constants.js';

/** Marks the bars that `set_orientation()` has inverted. One that the program inverted itself answers as in GTK. */
const inverted = new Attachment<boolean>();

/** Lets a progress bar's orientation be any `Gtk.PROGRESS_…`. The first two of those are GTK's orientations. */
export function accept_progress_orientations(): void {
  const { get_orientation, set_orientation } = Gtk.Orientable.prototype;
  define_methods(Gtk.ProgressBar.prototype, {
    get_orientation(this: Gtk.ProgressBar): number {
      const is_inverted = inverted.get(this) && this.get_inverted();
      return get_orientation.call(this) + (is_inverted ? PROGRESS_RIGHT_TO_LEFT : 0);
    },
    set_orientation(this: Gtk.ProgressBar, orientation: Gtk.Orientation): void {
      require_constant('The orientation', orientation, 'PROGRESS', PROGRESS_BOTTOM_TO_TOP);
      const invert = orientation >= PROGRESS_RIGHT_TO_LEFT;
      const was_inverted = inverted.get(this);
      inverted.set(this, invert);
      if (invert || was_inverted) this.set_inverted(invert);
      set_orientation.call(this, orientation % 2);
    },
  });
}
