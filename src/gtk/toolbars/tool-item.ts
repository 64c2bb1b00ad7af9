import Gtk from 'gi://Gtk?version=4.0';
import { derivable, is_properties } from '../../object/derivable.js';
import { describe } from '../../object/reflection.js';
import { set_type_name } from '../../object/type-names.js';
import { TOOLBAR_BOTH_HORIZ } from '../toolkit/constants.js';
import { require_addable, require_type } from '../toolkit/misuse.js';
import { direct_children } from '../toolkit/widget-calls.js';
import { painters, repaint, tips, type Look } from './look.js';

/** The properties that any item of a toolbar can be made with. */
export type ItemProperties = Partial<Gtk.Box.ConstructorProps>;

// A symbol, so that a program's subclass cannot override this method by chance.
export const PAINT = Symbol();

/** An item with a longer label keeps its own size, and does not widen all the others. */
const LONGEST_EVEN_LABEL = 13;

/**
 * Holds one widget in a `Toolbar`. Its `homogeneous` tells whether it is as large as the other items that have that.
 *
 * @example new Gtk.Toolbar().append(new Gtk.ToolItem(new Gtk.Entry()), 'The text to find');
 */
export class ToolItem extends derivable(Gtk.Box) {
  static {
    set_type_name(this, 'XfcToolItem');
  }

  #expands = false;
  #is_important = false;
  #sizes: Gtk.SizeGroup | undefined;

  constructor(child: Gtk.Widget);
  constructor(properties?: ItemProperties);
  constructor(first: Gtk.Widget | ItemProperties = {}) {
    // A column, so that the child has the whole width.
    const defaults = { orientation: Gtk.Orientation.VERTICAL, valign: Gtk.Align.CENTER };
    super({ ...defaults, hexpand: false, vexpand: false, ...(is_properties(first) && first) });
    painters.set(this, (look) => this[PAINT](look));
    this.connect('notify::homogeneous', repaint);
    if (!is_properties(first)) this.#add(first);
  }

  /** Puts `child` in. Throws if the item has one. */
  override add(child: Gtk.Widget): void {
    this.#add(child);
  }

  /** The child, or null. */
  get_child(): Gtk.Widget | null {
    return child_of(this);
  }

  get_expand(): boolean {
    return this.#expands;
  }

  /** Sets whether the item takes a share of its toolbar's spare room. */
  set_expand(expand: boolean): void {
    require_type('expand', expand, 'boolean');
    this.#expands = expand;
    if (expand) repaint(this);
    else this.set({ hexpand: false, vexpand: false });
  }

  get_is_important(): boolean {
    return this.#is_important;
  }

  /** In a horizontal toolbar of the style `TOOLBAR_BOTH_HORIZ`, only an important button has its label beside its icon. */
  set_is_important(is_important: boolean): void {
    require_type('is_important', is_important, 'boolean');
    this.#is_important = is_important;
    repaint(this);
  }

  /** Gives the item a tooltip that its toolbar's `set_tooltips()` turns on and off. */
  set_tooltip(tooltip: string | null): void {
    if (tooltip !== null) require_type('The tooltip', tooltip, 'string');
    tips.set(this, tooltip);
    repaint(this);
  }

  /** With false, it hides the item. */
  override show(visible = true): void {
    this.set_visible(visible !== false);
  }

  override vfunc_grab_focus(): boolean {
    return child_of(this)?.grab_focus() ?? false;
  }

  // GtkBuilder and pack_start() put an item in without a word to the toolbar.
  override vfunc_root(): void {
    super.vfunc_root();
    repaint(this);
  }

  /** @internal */
  [PAINT](look: Look, text = ''): void {
    const is_row = look.orientation === Gtk.Orientation.HORIZONTAL;
    if (this.#expands) this.set({ hexpand: is_row, vexpand: !is_row });

    const is_wide =
      text.length > LONGEST_EVEN_LABEL || (this.#is_important && look.style === TOOLBAR_BOTH_HORIZ);
    const sizes =
      this.get_homogeneous() && !is_wide
        ? (look.sizes ??= Gtk.SizeGroup.new(Gtk.SizeGroupMode.HORIZONTAL))
        : undefined;
    if (sizes === this.#sizes) return;
    this.#sizes?.remove_widget(this);
    sizes?.add_widget(this);
    this.#sizes = sizes;
  }

  #add(child: Gtk.Widget): void {
    require_addable(this, child);
    if (child_of(this))
      throw new Error(
        `This ${describe(this)} holds only one child, and is full. Give the widget a Gtk.ToolItem of its own.`,
      );
    super.append(child);
  }
}

function child_of(item: Gtk.Widget): Gtk.Widget | null {
  return direct_children(item).find((child) => !(child instanceof Gtk.Popover)) ?? null;
}
