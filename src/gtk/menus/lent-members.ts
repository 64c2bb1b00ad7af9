// get_widget() gives GTK's own widgets, and a cast is nothing at run time. So those widgets borrow the methods of the
// Menu or MenuItem that they show.
import type Gtk from 'gi://Gtk?version=4.0';
import { define_methods, is_derived, prototypes_of } from '../../object/reflection.js';
import type { Callable } from '../../sigc/slot.js';

/** By wrapper, which is all that the program can hold. An attachment would keep an internal part alive. */
const lenders = new WeakMap<object, Gtk.Widget>();

/** By the lender's prototype, and then by the borrower's. */
const prototypes = new Map<object, Map<object, object>>();

export const lender_of = (widget: unknown): Gtk.Widget | undefined => lenders.get(widget as object);

/** Makes `instanceof` hold for the widgets that borrow from an instance of `klass` or of a subclass. */
export function count_borrowers(klass: object): void {
  Object.defineProperty(klass, Symbol.hasInstance, {
    value(this: { prototype: object }, value: object): boolean {
      return Object.prototype.isPrototypeOf.call(this.prototype, lender_of(value) ?? value);
    },
  });
}

/** Gives `widget` those methods of `lender` that it lacks, and those that `overrides` makes of its own prototype. */
export function lend<T extends Gtk.Widget>(
  lender: Gtk.Widget,
  widget: T,
  overrides: (native: T) => Record<string, unknown>,
): T {
  const has_borrowed = lenders.has(widget);
  lenders.set(widget, lender);
  if (has_borrowed) return widget;

  const [kind, native] = [lender, widget].map(Object.getPrototypeOf) as [object, T];
  const known = prototypes.get(kind) ?? prototypes.set(kind, new Map()).get(kind)!;
  if (!known.has(native)) {
    const prototype = Object.create(native) as object;
    define_methods(prototype, forwarders(methods_of(lender).filter((name) => !(name in native))));
    define_methods(prototype, overrides(native));
    known.set(native, prototype);
  }
  return Object.setPrototypeOf(widget, known.get(native)!) as T;
}

/** Methods that call those of the lender. */
export function forwarders(names: string[]): Record<string, Callable> {
  const forwarder = (name: string): Callable =>
    function (this: object, ...args) {
      const lender = lenders.get(this)!;
      return Reflect.apply(Reflect.get(lender, name) as Callable, lender, args);
    };
  return Object.fromEntries(names.map((name) => [name, forwarder(name)]));
}

function methods_of(lender: Gtk.Widget): string[] {
  return prototypes_of(lender)
    .filter(is_derived)
    .flatMap((prototype) =>
      Object.getOwnPropertyNames(prototype).filter(
        (name) => typeof Object.getOwnPropertyDescriptor(prototype, name)?.value === 'function',
      ),
    );
}
