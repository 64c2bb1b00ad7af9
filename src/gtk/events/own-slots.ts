// A method such as on_key_press_event() is no virtual handler if it has no "override" and the program itself refers
// to it, as it does to connect it to a controller. Only the bundler can see that, and it tells of those here.
import type GObject from 'gi://GObject?version=2.0';
import { class_of, is_derived, prototypes_of } from '../../object/reflection.js';

/** Each is written as `Class.method`. */
let own_slots: readonly string[] = [];

/** @generated-use */
export function declare_own_slots(methods: readonly string[]): void {
  own_slots = methods;
}

export function is_own_slot(object: GObject.Object, method: string): boolean {
  return prototypes_of(object)
    .filter((prototype) => is_derived(prototype) && Object.hasOwn(prototype, method))
    .some((prototype) => own_slots.includes(`${class_of(prototype).name}.${method}`));
}
