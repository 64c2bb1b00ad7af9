// Checks that turn what would be a GTK critical into an exception at the call.
import Gtk from 'gi://Gtk?version=4.0';
import { describe } from '../../object/reflection.js';
import { has_ended } from '../../sigc/lifetime.js';
import { expander_of } from './expander.js';
import { get_parent, is_ancestor, is_widget, is_window } from './widget-calls.js';

/** GTK keeps margins in 16 bits. No count of rows or columns needs more either. */
const LIMIT = 0x7fff;

/** Requires a number of pixels, rows or columns. */
export function require_count(name: string, value: number): void {
  if (!Number.isInteger(value) || value < 0 || value > LIMIT)
    throw new RangeError(`${name} must be a whole number from 0 to ${LIMIT}, not ${String(value)}.`);
}

export function require_type(name: string, value: unknown, type: 'boolean' | 'string'): void {
  if (typeof value !== type) throw new TypeError(`${name} must be a ${type}, not ${String(value)}.`);
}

/** Requires that a constructor got at most `count` arguments. */
export function require_at_most(count: number, args: unknown[]): void {
  if (args.slice(count).some((value) => value !== undefined))
    throw new TypeError(`This constructor has too many arguments. Leave out all after number ${count}.`);
}

export function require_alive(widget: Gtk.Widget): void {
  if (has_ended(widget))
    throw new Error(
      `This ${describe(widget)} is disposed and cannot be used again. Make a new one, or hide it instead.`,
    );
}

/** Requires that `child` is free to go into `container`. */
export function require_addable(container: Gtk.Widget, child: Gtk.Widget): void {
  if (!is_widget(child))
    throw new TypeError(`${describe(container)} can only hold widgets, not ${String(child)}.`);
  require_alive(container);
  require_alive(child);

  const parent = get_parent.call(child) ?? expander_of(child);
  if (parent)
    throw new Error(
      `This ${describe(child)} already has a parent, ${describe(parent)}. Remove it from there first.`,
    );
  if (is_window(child))
    throw new TypeError(`${describe(child)} is a window, and cannot be a child. Show it with present().`);
  if (child === container || is_ancestor.call(container, child))
    throw new Error(`This ${describe(child)} cannot go inside itself. Choose a container outside it.`);
}

export function require_child(container: Gtk.Widget, child: Gtk.Widget): void {
  if (!(child instanceof Gtk.Widget)) throw new TypeError(`${String(child)} is not a widget.`);
  if (child.get_parent() !== container)
    throw new Error(
      `This ${describe(child)} is not a child of this ${describe(container)}. Ask its get_parent().`,
    );
}

export function require_window_class(caller: string, WindowClass: new () => Gtk.Window): void {
  if (typeof WindowClass !== 'function')
    throw new TypeError(`${caller} needs a window class. Pass the class itself, without "new".`);
  if (!(WindowClass.prototype === Gtk.Window.prototype || WindowClass.prototype instanceof Gtk.Window))
    throw new TypeError(
      `${caller} cannot show ${WindowClass.name}. Give it a class that extends Gtk.Window.`,
    );
}
