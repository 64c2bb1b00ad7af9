import Gtk from 'gi://Gtk?version=4.0';
import type { Connection } from '../../sigc/connection.js';
import { has_ended } from '../../sigc/lifetime.js';
import { connect_to_part } from '../toolkit/part-signals.js';
import { Anchors } from './anchors.js';
import { accelerators_of } from './item-keys.js';
import { item_finders } from './items-on-screen.js';
import type { Entry } from './menu-model.js';
import { item_nodes, type ItemNode, type ShellNode } from './menu-nodes.js';
import { is_selected, MenuView } from './menu-view.js';
import { OfferedActions } from './offered-actions.js';
import { Selection } from './selection.js';
import { update_now, update_soon } from './updates.js';

// A widget that get_widget() has given may have borrowed other methods of these names.
const { set_sensitive } = Gtk.Widget.prototype;

/** GTK's bar or popup for a menu that is built by hand. It tells the items of what the user does with them. */
export class ShellView extends MenuView {
  readonly #actions: OfferedActions;
  readonly #anchors: Anchors;
  readonly #selection = new Selection(() => this.on_closed());
  #shell: ShellNode | null = null;
  #following: Connection | undefined;
  #disconnectors: (() => void)[] = [];
  #is_adjusted = false;

  constructor(shape: 'bar' | 'menu') {
    const actions = new OfferedActions();
    super(actions.prefix, shape);
    this.#actions = actions;
    this.#anchors = new Anchors(actions);
    this.widget.insert_action_group(actions.prefix, actions.for_widgets);
    this.#anchors.add(this.widget);
    this.widget.signal_map().connect(() => {
      item_finders.add(this.#find_item);
      this.#look_soon();
    });
    this.widget.signal_unmap().connect(() => this.#leave_screen());
    this.widget.signal_destroy().connect(() => {
      this.#following?.disconnect();
      this.#shell = null;
      this.#leave_screen();
    });
  }

  get shell(): ShellNode | null {
    return this.#shell;
  }

  /** Shows `shell` at once, and follows its changes. */
  show_shell(shell: ShellNode | null): void {
    this.#following?.disconnect();
    this.#shell = shell;
    this.#following = shell?.changed_signal.connect(() => update_soon(this.#update));
    this.#update();
  }

  /** The widget that GTK has made for `item`. */
  widget_of(item: ItemNode): Gtk.Widget | null {
    const trail = item.trail().reverse();
    const start = trail.findIndex(({ parent }) => parent === this.#shell);
    return start < 0 ? null : super.find(trail.slice(start));
  }

  /** The popup has closed, and its choice has been carried out. */
  protected on_closed(): void {}

  readonly #find_item = (widget: Gtk.Widget): Gtk.Widget | null => {
    update_now();
    const item = item_nodes.get(widget);
    return item ? this.widget_of(item) : null;
  };

  #leave_screen(): void {
    item_finders.delete(this.#find_item);
    this.#unwatch();
    this.#look_soon();
  }

  readonly #update = (): void => {
    if (has_ended(this.widget)) return;
    const shell = this.#shell;
    const entries = shell ? entries_of(shell) : [];
    if (entries.length === 0 && this.widget instanceof Gtk.Popover && shell) this.widget.popdown();
    const items = shell?.descendants() ?? [];
    this.#unwatch();
    this.#actions.offer_actions(items.flatMap(({ action }) => action ?? []));
    super.show(entries);
    this.#adjust(items);
    const has_own_key = ({ key }: ItemNode): boolean => key?.group === null;
    if (shell?.shape === 'bar') this.#anchors.show(accelerators_of(items.filter(has_own_key)));
    this.#look_soon();
  };

  /** Sets on the widgets what a model cannot say. */
  #adjust(items: ItemNode[]): void {
    const is_in_bar = (item: ItemNode): boolean => item.parent?.shape === 'bar';
    const is_menu = (item: ItemNode): boolean => item.submenu !== null || is_in_bar(item);
    const is_needed = items.some(
      (item) => item.right_justified || (is_menu(item) && !item.action?.sensitive),
    );
    if (!is_needed && !this.#is_adjusted) return;
    this.#is_adjusted = is_needed;

    const first_at_end = items.find((item) => item.right_justified && is_in_bar(item) && item.widget.visible);
    this.walk((node, widget, submenu) => {
      const item = node as ItemNode;
      if (submenu) set_sensitive.call(widget, item.action!.sensitive);
      if (widget.get_parent() instanceof Gtk.PopoverMenuBar) {
        widget.set_hexpand(item === first_at_end);
        widget.set_halign(item === first_at_end ? Gtk.Align.END : Gtk.Align.FILL);
      }
      return true;
    });
  }

  readonly #look_soon = (): void => update_soon(this.#look);

  /** Finds what is open and selected, and watches the widgets by which that can change. */
  readonly #look = (): void => {
    this.#unwatch();
    const is_shown = this.#shell !== null && this.widget.get_mapped();
    const is_bar = this.#shell?.shape === 'bar';
    const open: ItemNode[] = [];
    // By depth. Only that of the innermost menu counts.
    const selected: ItemNode[] = [];
    if (is_shown)
      this.walk((node, widget, submenu, depth) => {
        // In a bar, GTK also selects the item that the pointer merely passes.
        if (depth > 0 || !is_bar) {
          this.#watch(widget, 'state-flags-changed');
          if (is_selected(widget) && widget.is_sensitive()) selected[depth] = node as ItemNode;
        }
        if (submenu) this.#watch(submenu, 'notify::visible');
        if (!submenu?.get_visible() || open[depth]) return false;
        open[depth] = node as ItemNode;
        return true;
      });
    const is_open = is_bar ? open.length > 0 : is_shown;
    if (this.#selection.change(is_open ? this.#shell : null, open, selected[open.length])) this.#look_soon();
  };

  #watch(part: Gtk.Widget, signal: string): void {
    this.#disconnectors.push(connect_to_part(part, signal, this.#look_soon));
  }

  #unwatch(): void {
    for (const disconnect of this.#disconnectors.splice(0)) disconnect();
  }
}

function entries_of(shell: ShellNode): Entry[] {
  return shell.items
    .filter(({ widget }) => widget.visible)
    .map((item) => ({
      node: item,
      action: item.action,
      children: item.submenu ? entries_of(item.submenu) : [],
    }));
}
