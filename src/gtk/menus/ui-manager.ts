import Gtk from 'gi://Gtk?version=4.0';
import type { SignalProxy } from '../../object/proxies.js';
import { describe } from '../../object/reflection.js';
import { run_soon } from '../../object/run-soon.js';
import { signal, type Signal } from '../../sigc/signal.js';
import { AccelKey } from '../actions/accel-key.js';
import { is_shown, type Action } from '../actions/action.js';
import { ActionGroup } from '../actions/action-group.js';
import { require_alive, require_type } from '../toolkit/misuse.js';
import { UI_MANAGER_AUTO, UI_MANAGER_SEPARATOR } from '../toolkit/ui-manager-constants.js';
import type { Statusbar } from '../widgets/statusbar.js';
import type { AccelGroup } from './accel-group.js';
import type { Accelerator } from './accelerators.js';
import { ActionTable } from './action-table.js';
import { Anchors } from './anchors.js';
import { BarView } from './bar-view.js';
import { attach_context_menu } from './context-menu.js';
import { NEEDS_ACTION, no_action, parse_description, type Element, type Kind } from './description.js';
import { items_of, type Item, type View } from './items.js';
import { manager_parts } from './manager-parts.js';
import { MenuHints } from './menu-hints.js';
import { MenuView } from './menu-view.js';
import { add_element, type Addition } from './single-element.js';
import { fault } from './tags.js';
import { ToolbarView } from './toolbar-view.js';
import { Node } from './tree.js';

/** A top-level widget is always there. An item has a widget only while it is shown. */
type Found<Path extends string, T> = string extends Path
  ? T | null
  : Path extends `${string}${string}/${string}`
    ? T | null
    : T;

/**
 * Makes menus, toolbars and accelerators from actions and from XML descriptions, which it merges.
 *
 * @example
 * const ui = new Gtk.UIManager();
 * ui.insert_action_group(group);
 * ui.add_ui_from_string("<toolbar name='Tools'><toolitem action='Open'/></toolbar>");
 * box.pack_start(ui.get_widget('/Tools'), false);
 */
export class UIManager {
  readonly #root = new Node('ui', 'ui');
  readonly #actions = new ActionTable();
  readonly #anchors = new Anchors(this.#actions);
  /** By kind and name, so that a widget that the program has packed outlasts the removal of its element. */
  readonly #views = new Map<string, View>();
  readonly #merge_ids = new Set<number>();
  #last_merge_id = 0;
  /** Whether the widgets have yet to follow a call of `add_ui()`. */
  #is_stale = false;
  #hints: MenuHints | undefined;
  #accel_group: AccelGroup | undefined;
  #add_widget_signal: Signal<(widget: Gtk.Widget) => void> | undefined;
  #connect_proxy_signal: Signal<(action: Action, proxy: Gtk.Widget) => void> | undefined;
  /** The top-level elements whose widgets have been made for the slots of those two. */
  readonly #built = new WeakSet<Node>();

  constructor() {
    this.#anchors.changed_signal.connect(() => this.#update());
    this.#anchors.focus_signal.connect((focus) => this.#hint_at(focus));
    this.#anchors.deserted_signal.connect(() => {
      for (const { widget } of this.#views.values()) if (!widget.get_parent()) widget.dispose();
    });
  }

  /** Adds a group. Of two actions with one name, the earlier group's is used. Position -1 is the last. */
  insert_action_group(group: ActionGroup, position = 0): void {
    if (!(group instanceof ActionGroup))
      throw new TypeError('insert_action_group() needs a Gtk.ActionGroup.');
    const groups = this.#actions.groups.filter((other) => other !== group);
    groups.splice(position < 0 ? groups.length : position, 0, group);
    this.#actions.groups = groups;
    // Mostly a description comes next, which is the first to name these actions.
    if (this.#is_stale || this.#actions.concerns(group)) this.#update();
    else this.#listen();
  }

  /** Takes a group out. Items whose action no other group has are hidden. */
  remove_action_group(group: ActionGroup): void {
    this.#actions.groups = this.#actions.groups.filter((other) => other !== group);
    this.#update();
  }

  /** As in XFC, where a length of -1 means the whole text. */
  add_ui_from_string(description: string, length: -1): number;
  /** Merges a description, and returns an id for `remove_ui()`. A bad one throws, and changes nothing. */
  add_ui_from_string(description: string): number;
  add_ui_from_string(description: string): number {
    require_type('A UI description', description, 'string');
    const root = parse_description(description);
    this.#check(root);
    const merge_id = ++this.#last_merge_id;
    try {
      this.#root.merge(root, merge_id);
    } catch (error) {
      this.#root.remove(merge_id);
      throw error;
    }
    this.#merge_ids.add(merge_id);
    this.#update();
    this.#build_soon();
    return merge_id;
  }

  /** An id for `add_ui()`, by which `remove_ui()` takes out all that was added with it. */
  new_merge_id(): number {
    this.#merge_ids.add(++this.#last_merge_id);
    return this.#last_merge_id;
  }

  /**
   * Adds one element inside the one at `path`, or beside it if that is an item or a separator.
   *
   * @param type a `Gtk.UI_MANAGER_…`. The default is an item, or with no action a separator.
   * @param top whether it goes first, or before that item
   * @example
   * const ui = new Gtk.UIManager();
   * ui.add_ui(ui.new_merge_id(), '/', 'Tools', null, Gtk.UI_MANAGER_TOOLBAR);
   */
  add_ui(
    merge_id: number,
    path: string,
    name: string | null,
    action: string | null,
    type = UI_MANAGER_AUTO,
    top = false,
  ): void {
    this.#add_ui(merge_id, { path, name, action, type, top });
  }

  /** Adds a separator, as `add_ui()` does. */
  add_ui_separator(merge_id: number, path: string, name: string | null = null, top = false): void {
    this.#add_ui(merge_id, { path, name, action: null, type: UI_MANAGER_SEPARATOR, top });
  }

  /** Makes the widgets, and their signals, follow all changes now. They do so anyway before the next event, and in `get_widget()`. */
  ensure_update(): void {
    this.#catch_up();
  }

  /** Takes out the elements that only this description has. */
  remove_ui(merge_id: number): void {
    if (!this.#merge_ids.delete(merge_id))
      throw new RangeError(
        `No description has the id ${merge_id}. Give one from add_ui_from_string() or new_merge_id(), once.`,
      );
    this.#root.remove(merge_id);
    this.#update();
  }

  /** The merged description, with a name on each element. */
  get_ui(): string {
    return this.#root.to_xml();
  }

  /** The action of the element at `path`, such as `/MenuBar/File/Open`. */
  get_action(path: string): Action | null {
    return this.#actions.find(this.#root.trail(path).at(-1)?.attribute('action'));
  }

  /**
   * The widget of the element at `path`. For a top-level element that is a `PopoverMenuBar`, a `Toolbar` or a
   * `PopoverMenu`, and an unknown name throws. For an item it is null unless the item is shown.
   *
   * @param type the class that the widget must have, for the compiler's sake
   */
  get_widget<Path extends string, T extends Gtk.Widget = Gtk.Widget>(
    path: Path,
    type?: abstract new (...args: never[]) => T,
  ): Found<Path, T>;
  get_widget(path: string, type?: abstract new (...args: never[]) => Gtk.Widget): Gtk.Widget | null {
    require_type('The path', path, 'string');
    this.#catch_up();
    const [top, ...trail] = this.#root.trail(path);
    const is_item = trail.length > 0 || (!top && /[^/]\/+[^/]/.test(path));
    if (!is_item && (!top || top.kind === 'accelerator'))
      throw this.#no_such('menubar, toolbar or popup', path);
    if (!top || trail.at(-1)?.kind === 'placeholder') return null;

    const view = this.#view_of(top);
    const widget = is_item ? view.find(trail.filter(({ kind }) => kind !== 'placeholder')) : view.widget;
    if (widget && type && !(widget instanceof type))
      throw new TypeError(
        `The widget at "${path}" is a ${describe(widget).replace(/^Gtk/, 'Gtk.')}. Ask for that class.`,
      );
    return (widget && type && manager_parts.widget_as?.(widget, type)) ?? widget;
  }

  /** The group for a window's `add_accel_group()`, which then does what `attach_accelerators()` does. */
  get_accel_group(): AccelGroup {
    return (this.#accel_group ??= manager_parts.accel_group!((window) => this.#anchors.add(window)));
  }

  /** A menu bar or a toolbar has been made, for the slot to pack. */
  signal_add_widget(): SignalProxy<(widget: Gtk.Widget) => void> {
    this.#add_widget_signal ??= signal();
    this.#build_soon();
    return this.#add_widget_signal;
  }

  /** A `MenuItem` or a tool button has been made for an action. */
  signal_connect_proxy(): SignalProxy<(action: Action, proxy: Gtk.Widget) => void> {
    this.#connect_proxy_signal ??= signal();
    this.#build_soon();
    return this.#connect_proxy_signal;
  }

  /** Makes the `<popup>` at `path` the context menu of `widget`. */
  attach_context_menu(path: string, widget: Gtk.Widget): void {
    const popup = (): Node | undefined => this.#root.trail(path).find((node) => node.kind === 'popup');
    if (!popup() || popup() !== this.#root.trail(path).at(-1)) throw this.#no_such('popup', path);
    this.attach_accelerators(widget);
    attach_context_menu(widget, () => {
      const node = popup();
      return node && this.#items_of(node).length > 0 ? (this.#view_of(node).widget as Gtk.PopoverMenu) : null;
    });
  }

  /** Makes the accelerators work in the window of `widget`. One that holds a widget of this manager has them. */
  attach_accelerators(widget: Gtk.Widget): void {
    if (!(widget instanceof Gtk.Widget)) throw new TypeError(`${String(widget)} is not a widget.`);
    require_alive(widget);
    this.#anchors.add(widget);
  }

  /** Shows in `statusbar` the tooltip of the menu item that the pointer or the keyboard is on. Null ends that. */
  show_hints_in(statusbar: Statusbar | null): void {
    this.#hints?.stop();
    this.#hints = statusbar ? new MenuHints(statusbar) : undefined;
  }

  #add_ui(merge_id: number, addition: Addition): void {
    if (!Number.isInteger(merge_id) || merge_id < 1 || merge_id > this.#last_merge_id)
      throw new RangeError(`${merge_id} is no merge id. Get one from new_merge_id().`);
    add_element(this.#root, merge_id, addition, (name) => this.#actions.find(name) !== null);
    this.#merge_ids.add(merge_id);
    // Programs add long lists item by item, and an update for each would take quadratic time.
    if (!this.#is_stale) run_soon(() => this.#catch_up());
    this.#is_stale = true;
  }

  #catch_up(): void {
    if (this.#is_stale) this.#update();
    if (!this.#add_widget_signal && !this.#connect_proxy_signal) return;
    for (const top of [...this.#root.children]) {
      if (top.kind === 'accelerator' || this.#built.has(top)) continue;
      this.#built.add(top);
      this.#view_of(top);
    }
  }

  // Not at once: a constructor may make the box for its slot after it has added the description.
  #build_soon(): void {
    if (this.#add_widget_signal ?? this.#connect_proxy_signal) run_soon(() => this.#catch_up());
  }

  #check(element: Element): void {
    const { kind, name, action, key, line, children } = element;
    element.names_action = name !== kind && this.#actions.find(name) !== null;
    if (action !== undefined && NEEDS_ACTION.includes(kind) && !this.#actions.find(action))
      throw fault(line, no_action(action));
    try {
      if (key !== undefined) new AccelKey(key);
    } catch (error) {
      throw fault(line, (error as Error).message);
    }
    for (const child of children) this.#check(child);
  }

  #no_such(what: string, path: string): Error {
    const known = this.#root.children
      .filter(({ kind }) => kind !== 'accelerator')
      .map(({ name }) => `/${name}`);
    const cure = known.length > 0 ? `It has ${known.join(', ')}.` : 'Call add_ui_from_string() first.';
    return new RangeError(`The UI has no ${what} at "${path}". ${cure}`);
  }

  #view_of(top: Node): View {
    const id = id_of(top);
    const known = this.#views.get(id);
    if (known) return known;

    const { prefix, for_widgets } = this.#actions;
    const view = this.#new_view(top.kind, prefix);
    view.widget.insert_action_group(prefix, for_widgets);
    view.widget.signal_destroy().connect(() => this.#views.delete(id));
    this.#anchors.add(view.widget);
    this.#views.set(id, view);
    this.#show([[view, this.#items_of(top)]]);
    if (top.kind !== 'popup') this.#add_widget_signal?.emit(view.widget);
    return view;
  }

  #new_view(kind: Kind, prefix: string): View {
    if (kind === 'toolbar') return new ToolbarView();
    const described = manager_parts.menu_view?.(kind === 'menubar' ? 'bar' : 'menu', this.#root);
    return described ?? (kind === 'menubar' ? new BarView(prefix) : new MenuView(prefix, 'menu'));
  }

  // The slots come last, since they may change the UI again.
  #show(contents: [View, Item[]][]): void {
    for (const [view, items] of contents) view.show(items);
    const signal = this.#connect_proxy_signal;
    for (const proxy of signal ? contents.flatMap((content) => manager_parts.new_proxies!(...content)) : [])
      signal!.emit(...proxy);
  }

  #items_of(parent: Node): Item[] {
    return items_of(parent, (node) => this.#actions.find(node.attribute('action')));
  }

  #listen(): void {
    this.#actions.listen(this.#anchors.is_empty() ? null : () => this.#update());
  }

  #update(): void {
    this.#is_stale = false;
    this.#listen();
    if (this.#anchors.is_empty()) return;

    const nodes = this.#root.descendants();
    this.#actions.offer(nodes.flatMap((node) => node.attribute('action') ?? []));
    this.#anchors.show(this.#accelerators_in(this.#root));
    const tops = new Map(this.#root.children.map((top) => [id_of(top), top]));
    this.#show(
      [...this.#views].map(([id, view]) => [view, tops.has(id) ? this.#items_of(tops.get(id)!) : []]),
    );
  }

  #accelerators_in(parent: Node, menu: Action | null = null): Accelerator[] {
    return parent.children.flatMap((node): Accelerator[] => {
      const action = this.#actions.find(node.attribute('action'));
      if (action && !is_shown(action)) return [];
      if (!action || !/item|accelerator/.test(node.kind)) return this.#accelerators_in(node, menu ?? action);
      const own = node.attribute('key');
      const key = own ? new AccelKey(own) : action.get_accel_key();
      return key ? [[key, action, menu]] : [];
    });
  }

  #hint_at(focus: Gtk.Widget | null): void {
    this.#hints?.stop();
    if (!focus || !this.#hints) return;
    for (const view of this.#views.values()) {
      const hint =
        view instanceof MenuView && focus.is_ancestor(view.widget) && view.action_at(focus)?.get_tooltip();
      if (hint) this.#hints.follow(focus, hint);
    }
  }
}

const id_of = ({ kind, name }: Node): string => `${kind} ${name}`;
