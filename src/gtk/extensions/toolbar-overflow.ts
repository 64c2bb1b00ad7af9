import { add_methods } from '../../object/reflection.js';
import { get_show_arrow, set_show_arrow } from '../toolbars/overflow.js';
import { Toolbar } from '../toolbars/toolbar.js';

declare module '../toolbars/toolbar.js' {
  interface Toolbar {
    /**
     * With true, the toolbar may be shorter than its items. A menu at its end then offers the buttons that do not fit.
     *
     * @example new Gtk.Toolbar().set_show_arrow(true);
     */
    set_show_arrow(show_arrow: boolean): void;
    /** It is false at first. */
    get_show_arrow(): boolean;
  }
}

export function extend(): void {
  add_methods(Toolbar.prototype, { get_show_arrow, set_show_arrow });
}
