// The bundler calls this for a program that has a "vfunc_…" method.
import type GObject from 'gi://GObject?version=2.0';
import { report_from_handler, watch_handler } from './handlers.js';
import { class_of, is_a } from './reflection.js';
import { wrap_vfuncs } from './registration.js';

/** The type name of a class or an interface, the name of its virtual function, and what C gets if that throws. */
type Vfunc = [owner: string, name: string, blank: unknown];

/** Reports what these throw. Another class's function of the same name may fail by throwing, and is left alone. */
export function report_vfunc_errors(vfuncs: Vfunc[]): void {
  for (const [, name] of vfuncs)
    wrap_vfuncs(
      `vfunc_${name}`,
      (method) =>
        function (this: GObject.Object, ...args: unknown[]): unknown {
          try {
            const result = method.apply(this, args);
            watch_handler(result, this, name);
            return result;
          } catch (error) {
            const vfunc = vfuncs.find(
              ([owner, other]) => other === name && is_a(class_of(this).$gtype, owner),
            );
            if (!vfunc) throw error;
            report_from_handler(error, this, name);
            return vfunc[2];
          }
        },
    );
}
