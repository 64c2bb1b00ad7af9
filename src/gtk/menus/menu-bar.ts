import Gtk from 'gi://Gtk?version=4.0';
import { set_type_name } from '../../object/type-names.js';
import { manages_visibility, own_removals } from '../containers/children.js';
import { shell_nodes } from './menu-nodes.js';
import { MenuShell } from './menu-shell.js';
import { ShellView } from './shell-view.js';

const box = Gtk.Box.prototype;

/**
 * A menu bar that is built by hand. The accelerators of its items that are in no group work in its window.
 *
 * @example
 * const [bar, menu] = [new Gtk.MenuBar(), new Gtk.Menu()];
 * menu.append(new Gtk.MenuItem('_Open', true), '<control>O', () => print('open'));
 * bar.append(new Gtk.MenuItem('_File', menu, true));
 */
export class MenuBar extends MenuShell {
  static {
    set_type_name(this, 'XfcMenuBar');
  }

  #view: ShellView | undefined;

  constructor(properties?: Partial<Gtk.Widget.ConstructorProps>) {
    super('bar', { hexpand: false, ...properties });
    this.connect('notify::parent', MenuBar.#on_parent);
  }

  // Not sooner: the bar of a UIManager is shown by a widget of the manager's, and is never packed itself.
  static #on_parent(bar: MenuBar): void {
    if (bar.#view || !bar.get_parent()) return;
    const { widget } = (bar.#view = new ShellView('bar'));
    widget.hexpand = true;
    manages_visibility.set(widget, true);
    own_removals.set(widget, () => widget.get_parent() && box.remove.call(bar, widget));
    box.append.call(bar, widget);
    bar.#view.show_shell(shell_nodes.get(bar)!);
  }
}
