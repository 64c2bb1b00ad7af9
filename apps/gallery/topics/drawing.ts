import { Gdk, Gtk } from 'xfc-gjs';

export class Drawing extends Gtk.DrawingArea {
  private dots: [x: number, y: number][] = [
    [40, 160],
    [110, 50],
    [220, 160],
    [280, 70],
  ];

  constructor() {
    super(300, 200);
  }

  override on_expose_event(): boolean {
    const cairo = this.get_cairo_context();
    cairo.setSourceRGB(1, 0.98, 0.92);
    cairo.paint();

    cairo.setSourceRGB(0.2, 0.5, 0.9);
    for (const [x, y] of this.dots) cairo.lineTo(x, y);
    cairo.stroke();
    for (const [x, y] of this.dots) {
      cairo.arc(x, y, 6, 0, 2 * Math.PI);
      cairo.fill();
    }
    return true;
  }

  override on_button_press_event(event: Gdk.EventButton): boolean {
    if (event.button() === Gdk.BUTTON_SECONDARY) this.dots = [];
    else this.dots.push([event.x(), event.y()]);
    this.queue_draw();
    return true;
  }
}
