import Graphene from 'gi://Graphene?version=1.0';
import { Gdk, GObject, gsignal, Gtk, property, sigc, watch_property } from 'xfc-gjs';

/** The dial turns through three quarters of a circle, with the gap at the bottom. */
const SWEEP = 1.5 * Math.PI;
const START = 0.75 * Math.PI;

const KEY_STEPS = new Map([
  [Gdk.KEY_Left, -1],
  [Gdk.KEY_Down, -1],
  [Gdk.KEY_Right, 1],
  [Gdk.KEY_Up, 1],
  [Gdk.KEY_Home, -100],
  [Gdk.KEY_End, 100],
]);

/** A knob for a number from 0 to 100. It follows the pointer, the wheel and the arrow keys. */
export class Dial extends Gtk.Widget {
  @property(Number, { min: 0, max: 100, integer: true }) accessor value = 50;
  /** The user, and not the program, changed the value. */
  @gsignal(Number) readonly turned_signal = sigc.signal<(value: number) => void>();

  constructor(properties: Partial<Gtk.Widget.ConstructorProps & { value: number }> = {}) {
    super({ css_name: 'dial', focusable: true, accessible_role: Gtk.AccessibleRole.SLIDER, ...properties });
    watch_property(this, 'value', (value) => {
      const { VALUE_MIN, VALUE_MAX, VALUE_NOW } = Gtk.AccessibleProperty;
      this.update_property([VALUE_MIN, VALUE_MAX, VALUE_NOW], [0, 100, value].map(as_double));
      this.queue_draw();
    });

    const drag = new Gtk.GestureDrag();
    drag.signal_drag_begin().connect((x, y) => this.point_at(x, y));
    drag.signal_drag_update().connect((across, down) => {
      const [, x, y] = drag.get_start_point();
      this.point_at(x + across, y + down);
    });
    const wheel = Gtk.EventControllerScroll.new(Gtk.EventControllerScrollFlags.VERTICAL);
    wheel.signal_scroll().connect((_across, down) => this.turn_by(-5 * down));
    const keys = new Gtk.EventControllerKey();
    keys.signal_key_pressed().connect((key) => this.turn_by(KEY_STEPS.get(key) ?? 0));
    for (const controller of [drag, wheel, keys]) this.add_controller(controller);
  }

  override vfunc_measure(): [minimum: number, natural: number, number, number] {
    return [48, 160, -1, -1];
  }

  override vfunc_snapshot(snapshot: Gtk.Snapshot): void {
    const [width, height] = [this.get_width(), this.get_height()];
    const radius = 0.42 * Math.min(width, height);
    const { red, green, blue } = this.get_style_context().get_color();
    const cairo = snapshot.append_cairo(new Graphene.Rect().init(0, 0, width, height));
    cairo.setLineWidth(radius / 4);
    cairo.setLineCap(1); // round
    for (const [share, opacity] of [
      [1, 0.2],
      [this.value / 100, 1],
    ] as const) {
      cairo.setSourceRGBA(red, green, blue, opacity);
      cairo.arc(width / 2, height / 2, radius, START, START + share * SWEEP);
      cairo.stroke();
    }
    cairo.$dispose();
  }

  private point_at(x: number, y: number): void {
    this.grab_focus();
    // From straight up, so that the gap is where the angle jumps.
    const angle = Math.atan2(x - this.get_width() / 2, this.get_height() / 2 - y);
    this.turn_by(50 + (100 * angle) / SWEEP - this.value);
  }

  /** Returns whether there was a step to take. */
  private turn_by(step: number): boolean {
    const old = this.value;
    this.value = Math.max(0, Math.min(100, Math.round(old + step)));
    if (this.value !== old) this.turned_signal.emit(this.value);
    return step !== 0;
  }
}

// GJS would pass a whole number as an integer, which GTK refuses here.
function as_double(number: number): GObject.Value {
  const value = new GObject.Value();
  value.init(GObject.TYPE_DOUBLE);
  value.set_double(number);
  return value;
}
