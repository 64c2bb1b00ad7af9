// on_size_request() is no signal's handler. A class that has it gets a vfunc_measure() that calls it.
import Gtk from 'gi://Gtk?version=4.0';
import { on_construction } from '../../object/derivable.js';
import { report } from '../../object/errors.js';
import { NativeSignal } from '../../object/native-signal.js';
import { add_methods, define_methods, describe } from '../../object/reflection.js';
import { before_registration } from '../../object/registration.js';
import { require_count } from '../toolkit/misuse.js';
import { is_widget } from '../toolkit/widget-calls.js';
import { is_own_slot } from './own-slots.js';

// Not among the extension's declarations, or each program with the word "set" would carry this file.
declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Requisition {
      /** In `on_size_request()`: sets both fields. */
      set(width: number, height: number): void;
    }
  }
}

const HANDLER = 'on_size_request';
const MEASURES = Symbol();

const { HORIZONTAL, VERTICAL } = Gtk.Orientation;

export function define_size_request(): void {
  define_methods(Gtk.Widget.prototype, { [HANDLER]() {} });
  add_methods(Gtk.Requisition.prototype, { set });
  before_registration((_twin, _parent_type, { prototype }) => {
    if (!is_widget(prototype) || !Object.hasOwn(prototype, HANDLER) || MEASURES in prototype) return;
    if (!Object.hasOwn(prototype, 'vfunc_measure') && !is_own_slot(prototype, HANDLER))
      add_measure(prototype);
  });
  on_construction('GtkWidget', { after: require_own_measuring });
}

function set(requisition: Gtk.Requisition, width: number, height: number): void {
  require_count('The width', width);
  require_count('The height', height);
  Object.assign(requisition, { width, height });
}

function add_measure(prototype: Gtk.Widget): void {
  const base = Object.getPrototypeOf(prototype) as Gtk.Widget;
  define_methods(prototype, {
    vfunc_measure(this: Gtk.Widget, orientation: Gtk.Orientation): number[] {
      const [width, height] = [HORIZONTAL, VERTICAL].map((way) => base.vfunc_measure.call(this, way, -1)[1]);
      const requisition = new Gtk.Requisition({ width, height } as { width: number; height: number });
      try {
        if (!NativeSignal.find(this, 'size_request')) this.on_size_request(requisition);
      } catch (error) {
        report(error);
      }
      const size = Math.max(orientation === HORIZONTAL ? requisition.width : requisition.height, 0);
      return [size, size, -1, -1];
    },
  });
  Object.defineProperty(prototype, MEASURES, { value: true });
}

function require_own_measuring(widget: Gtk.Widget): void {
  if (MEASURES in widget && widget.get_layout_manager() && !NativeSignal.find(widget, 'size_request'))
    throw new TypeError(
      `GTK would never call ${HANDLER}() of ${describe(widget)}, which its layout manager measures. ` +
        'Call set_size_request() instead.',
    );
}
