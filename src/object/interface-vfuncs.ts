// The bundler calls this for a program that has a "vfunc_…" with the name of an interface's.
import GObject from 'gi://GObject?version=2.0';
import { is_a } from './reflection.js';
import { before_registration, own_static } from './registration.js';

/**
 * Lets a class override these, where its parent implements their interface. A class shares its parent's table of an
 * interface's functions unless it implements that anew, which gives it a copy.
 */
export function allow_overriding(vfuncs: [interface_name: string, name: string][]): void {
  before_registration((twin, parent_type) => {
    const methods = Object.getOwnPropertyNames(twin.prototype);
    const interfaces = [...(own_static<{ $gtype: GObject.GType }[]>(twin, GObject.interfaces) ?? [])];
    for (const [owner, name] of vfuncs) {
      if (!methods.includes(`vfunc_${name}`) || !is_a(parent_type, owner)) continue;
      // Not the interface itself, whose methods GJS would lay over those that the class inherits.
      const stand_in = { $gtype: GObject.type_from_name(owner), prototype: {} };
      if (!interfaces.some(({ $gtype }) => $gtype.name === owner)) interfaces.unshift(stand_in);
    }
    Object.defineProperty(twin, GObject.interfaces, { value: interfaces, configurable: true });
  });
}
