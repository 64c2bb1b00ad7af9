import { Cairo, Gdk, GObject, Gtk } from 'xfc-gjs';

export class Area extends Gtk.DrawingArea {
  override on_key_press_event(event: Gdk.EventKey): boolean {
    event.button(); // TS2339
    return event.keyval() === Gdk.KEY_Escape || super.on_key_press_event(event);
  }

  override on_expose_event(event: Gdk.EventExpose): boolean {
    const context: Cairo.Context = this.get_cairo_context();
    context.set_source_rgba(0, 0, 0, 1);
    context.rel_line_to(event.area().width, 0);
    context.lineTo(1, 1);
    context.line_to(1); // TS2554
    return true;
  }
}

export class Label extends Gtk.Label {
  override on_expose_event(): void {} // TS4113
}

const box = new Gtk.EventBox();
box.signal_button_press_event().connect((event) => event.type() === Gdk.TWO_BUTTON_PRESS);
box.signal_event().connect((event: Gdk.Event) => event.type() === Gdk.BUTTON_PRESS);
box.signal_button_press_event().connect(() => {}); // TS2345
box.signal_button_press_event().connect(async () => true); // TS2322
box.signal_scroll_event().connect((event: Gdk.EventKey) => event.str() === ''); // TS2345
box.modify_bg(box.get_state(), new Gdk.Color('red'));
box.modify_bg(Gtk.STATE_NORMAL, 'red'); // TS2345
box.set_data('count', 1);
export const count: number | null = box.get_data<number>('count');
export const is_on: boolean = new Gtk.Switch().get_state();

export function text_of(object: GObject.Object): string {
  if (object.is_a(Gtk.Label) || object.is_a(Gtk.Editable)) return object.get_text();
  object.is_a('GtkLabel'); // TS2769
  return object.type_name();
}
