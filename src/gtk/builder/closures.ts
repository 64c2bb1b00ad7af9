// The methods of a file's owner as the functions of its closures.
//
// GTK evaluates a binding again whenever an object of it is freed. That happens in a collection, where no JavaScript may
// run, so such an evaluation must fail before it comes to a function. It does if the object is among the arguments.
// So closures inside a closure are joined into one, and a binding is evaluated on an anchor that outlasts it.
import type { XmlElement } from '@rgrove/parse-xml';
import type GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { report } from '../../object/errors.js';
import { has_ended } from '../../sigc/lifetime.js';
import type { Callable } from '../../sigc/slot.js';
import { weak_ref } from '../toolkit/weak-ref.js';
import { all_below, children_of } from './builder-file.js';
import { method_of, type Ref } from './handlers.js';
import type { Link } from './scope.js';

/** @param subject the id of the object that its binding is meant for, if it is in one */
export function closure_function(owner: Gtk.Widget, closure: XmlElement, subject: string | undefined): Link {
  for (const { name, attributes } of [closure, ...all_below(closure)])
    if (name === 'closure') method_of(owner, attributes['function'] ?? '');
  return link.bind(null, weak_ref(owner), closure, subject);
}

function link(owner: Ref, closure: XmlElement, subject: string | undefined, builder: Gtk.Builder): Callable {
  if (subject === undefined) return weak_function(owner, closure);
  const object = builder.get_object(subject);
  if (!object) throw new Error(`No object has the id "${subject}"`);
  return weak_function(owner, closure, weak_ref(object));
}

function weak_function(ref: Ref, closure: XmlElement, subject?: Ref): Callable {
  // GTK needs an answer after an error and after the owner's end too, and zero may be out of a property's range.
  let last: unknown = null;
  return (evaluated_on, ...values) => {
    const [owner, object] = [ref(), subject ? subject() : evaluated_on];
    if (!owner || has_ended(owner) || (subject && !object)) return last;
    try {
      const result = evaluate(closure, owner, object, values);
      last = typeof result === 'object' ? null : result;
      return result;
    } catch (error) {
      report(error);
      return last;
    }
  };
}

/** Takes from `values` those of its arguments that GTK has evaluated. */
function evaluate(closure: XmlElement, owner: GObject.Object, object: unknown, values: unknown[]): unknown {
  const args = children_of(closure).map((argument) =>
    argument.name === 'closure' ? evaluate(argument, owner, object, values) : values.shift(),
  );
  return method_of(owner, closure.attributes['function']!).call(owner, object, ...args) ?? null;
}
