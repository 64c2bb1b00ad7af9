import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { get_update_policy, set_update_policy } from '../widgets/update-policy.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Range {
      /**
       * Sets when `value_changed` is emitted while the user moves the slider.
       *
       * @param policy `Gtk.UPDATE_CONTINUOUS`, `UPDATE_DISCONTINUOUS` or `UPDATE_DELAYED`
       * @example new Gtk.HScale(0, 100).set_update_policy(Gtk.UPDATE_DISCONTINUOUS);
       */
      set_update_policy(policy: number): void;
      get_update_policy(): number;
    }

    interface Scrollbar {
      /** As that of a range. */
      set_update_policy(policy: number): void;
      get_update_policy(): number;
    }
  }
}

export function extend(): void {
  for (const { prototype } of [Gtk.Range, Gtk.Scrollbar])
    add_methods(prototype, { get_update_policy, set_update_policy });
}
