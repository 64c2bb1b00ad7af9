// How GtkBuilder reaches the methods of a file's owner: for closures, and for the handlers in a factory's rows.
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import type { Callable } from '../../sigc/slot.js';

/** Makes the function that GtkBuilder asks for, from what it has built. C holds that, so it must not hold the owner. */
export type Link = (builder: Gtk.Builder) => Callable;

let Scope: (new () => Gtk.BuilderCScope & { links: Link[] }) | undefined;

/** A scope in which the name of each function is its index in `links`. GtkBuilder hands it on to its factories. */
export function scope_of(links: Link[]): Gtk.BuilderScope {
  // The scope of C programs is the one that finds a class which has not been used yet.
  Scope ??= GObject.registerClass(
    { GTypeName: 'XfcBuilderScope', Implements: [Gtk.BuilderScope] },
    class extends Gtk.BuilderCScope {
      declare links: Link[];

      override vfunc_create_closure(builder: Gtk.Builder, name: string): GObject.Closure {
        return this.links[Number(name)]!(builder) as unknown as GObject.Closure;
      }
    },
  );
  return Object.assign(new Scope(), { links });
}
