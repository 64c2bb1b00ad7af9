/** The type of what src/object/interfaces.ts gives each class. */
export const IMPLEMENTING = `
declare module '@girs/gobject-2.0/gobject-2.0' { namespace GObject { namespace Object {
type Implemented<Interfaces> = Interfaces extends [{ prototype: infer First }, ...infer Rest]
  ? First & Implemented<Rest>
  : unknown;
/**
 * This class, as the base of one that implements \`interfaces\` with \`vfunc_…\` methods.
 *
 * @example class Ruler extends Gtk.Widget.implementing(Gtk.Orientable) {}
 */
function implementing<
  Base extends abstract new (...args: any[]) => GObject.Object,
  Interfaces extends { $gtype: GObject.GType; prototype: object; list_properties?: never }[],
>(this: Base, ...interfaces: Interfaces): Base & (abstract new (...args: any[]) => Implemented<Interfaces>);
} } }`;
