import { Cairo, Gdk, GObject, Gtk } from 'xfc-gjs';
import {
  assert_freed,
  close,
  equal,
  expect_logged,
  hover,
  ok,
  show,
  test,
  throws,
  until,
} from 'xfc-gjs/testing';
import Pango from 'gi://Pango?version=1.0';
import PangoCairo from 'gi://PangoCairo?version=1.0';
import { settle } from '../../src/testing/x11.ts';
import { box_of, event_box } from '../support/events.js';

const SIZE = { default_width: 200, default_height: 160 };

/** The colour that `widget` shows at a point, as six hexadecimal digits. */
async function pixel(widget, x = widget.get_width() - 12, y = widget.get_height() / 2) {
  await settle();
  const [window, snapshot] = [widget.get_root(), new Gtk.Snapshot()];
  new Gtk.WidgetPaintable({ widget: window }).snapshot(snapshot, window.get_width(), window.get_height());
  const [, bounds] = widget.compute_bounds(window);
  const spot = bounds.init(Math.floor(bounds.get_x() + x), Math.floor(bounds.get_y() + y), 1, 1);
  const texture = window.get_renderer().render_texture(snapshot.to_node(), spot);
  const bytes = Gdk.pixbuf_get_from_texture(texture).get_pixels();
  return [...bytes.slice(0, 3)].map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

// The theme fades some colours in.
const shows = (widget, color) => until(async () => (await pixel(widget)) === color);

const color_of = (widget) => widget.get_style_context().get_color().to_string();

test('an area learns its size, and is then drawn by its handler and its slots, each from a fresh state', async () => {
  const log = [];
  class Area extends Gtk.DrawingArea {
    override on_configure_event(event) {
      log.push(['configure', event.width(), event.height()]);
      return true;
    }

    override on_expose_event(event) {
      log.push(['expose', event.area().width, event.area().height]);
      const context = this.get_cairo_context();
      context.set_source_rgb(1, 0, 0);
      context.paint();
      context.translate(500, 500);
      context.rectangle(-500, -500, 100, 100);
      return super.on_expose_event(event);
    }
  }
  await assert_freed(async () => {
    const area = new Area({
      halign: Gtk.Align.START,
      valign: Gtk.Align.START,
      width_request: 60,
      height_request: 40,
    });
    area.signal_expose_event().connect(() => {
      const context = area.get_cairo_context();
      context.rectangle(0, 0, 10, 10);
      context.fill();
      return true;
    });
    const window = await show(area, SIZE);
    equal([await pixel(area, 5, 5), await pixel(area, 20, 20)], ['000000', 'ff0000']);
    equal(log.splice(0).slice(0, 2), [
      ['configure', 60, 40],
      ['expose', 60, 40],
    ]);

    area.set_size_request(70, 40);
    await until(() => log.length >= 2);
    equal(log.splice(0).slice(0, 2), [
      ['configure', 70, 40],
      ['expose', 70, 40],
    ]);
    area.queue_draw_area(1, 1, 2, 2);
    await until(() => log.length > 0);
    equal(log[0], ['expose', 70, 40]);
    await close(window);
    return [window, area];
  });
});

test('a picture in memory can be drawn on at any time, and an area only while it is exposed', async () => {
  const surface = new Cairo.ImageSurface(Cairo.FORMAT_RGB24, 50, 50);
  const pen = new Cairo.Context(surface);
  pen.set_source_rgba(0, 0, 1, 1);
  pen.set_line_width(10);
  pen.set_line_cap(Cairo.LINE_CAP_ROUND);
  pen.move_to(10, 10);
  pen.line_to(40, 10);
  pen.stroke();
  pen.$dispose();

  const area = new Gtk.DrawingArea();
  const connection = area.signal_expose_event().connect(() => {
    area.get_cairo_context().set_source_surface(surface, 0, 0);
    area.get_cairo_context().paint();
    return true;
  });
  await show(area, SIZE);
  equal(await pixel(area, 7, 10), '0000ff');
  throws(() => area.get_cairo_context(), /only in on_expose_event\(\)/);
  connection.disconnect();
  ok((await pixel(area, 7, 10)) !== '0000ff');
  throws(() => new Gtk.Label('x').signal_expose_event().connect(() => true), /Draw in a Gtk.DrawingArea/);
});

test('a slot that throws leaves the area to the next, and a context ends with its event', async () => {
  const area = new Gtk.DrawingArea();
  const broken = area.signal_expose_event().connect(() => {
    broken.disconnect();
    area.get_cairo_context().translate(500, 500);
    throw new Error('broken drawing');
  });
  const origins = [];
  let kept;
  area.signal_expose_event().connect(() => ((kept = area.get_cairo_context()), false));
  area.signal_expose_event().connect(() => (origins.push(area.get_cairo_context().clip_extents()[0]), true));
  expect_logged(/broken drawing/);
  await show(area, SIZE);
  equal(origins[0], 0);
  throws(() => kept.line_to(1, 1), /expose event of this cairo context is over/);
});

test('any widget hears of its allocation, and one of your own may ask for a size', async () => {
  class Knob extends Gtk.Widget {
    size = 30;
    override on_size_request(requisition) {
      requisition.set(this.size, this.size + 1);
    }
  }
  class Padded extends Gtk.DrawingArea {
    override on_size_request(requisition) {
      requisition.width += 5;
    }
  }
  class Row extends Gtk.HBox {
    override on_size_request() {}
  }
  equal(new Padded({ content_width: 20 }).measure(Gtk.Orientation.HORIZONTAL, -1)[0], 25);
  throws(() => new Row(), /Call set_size_request\(\) instead/);

  await assert_freed(async () => {
    const [knob, inner, box, places] = [new Knob(), box_of(new Gtk.Label('x')), new Gtk.VBox(), []];
    box.pack_start(knob, false);
    box.pack_start(inner);
    inner.signal_size_allocate().connect(({ y, height }) => void places.push([y, box.get_height() - height]));
    const window = await show(box, SIZE);
    knob.size = 40;
    knob.queue_resize();
    await until(() => places.length > 1);
    equal(places, [
      [31, 31],
      [41, 41],
    ]);
    await close(window);
    return [window, inner, knob];
  });
});

test("a colour has GTK 2's names and range", () => {
  const parts = (color) => [color.get_red(), color.get_green(), color.get_blue()];
  equal(parts(new Gdk.Color('blue')), [0, 0, 65535]);
  equal(parts(new Gdk.Color('#f80')), [65535, 34952, 0]);
  equal(parts(new Gdk.Color(new Gdk.Color(1, 2, 3).to_rgba())), [1, 2, 3]);
  const color = new Gdk.Color();
  color.set(65535, 0, 7);
  equal([color.parse('no such'), color.red(), ...parts(new Gdk.Color(color))], [false, 1, 65535, 0, 7]);
  throws(() => new Gdk.Color('no such'), /is no colour/);
  throws(() => color.set(0.5, 0, 0), /whole numbers from 0 to 65535/);
});

test("a widget's colours follow its state, and null gives the theme's back", async () => {
  const [red, green] = [new Gdk.Color('#ff0000'), new Gdk.Color('#00ff00')];
  const [label, button, entry, view] = [
    new Gtk.Label('x'),
    new Gtk.Button('b'),
    new Gtk.Entry(),
    new Gtk.TextView(),
  ];
  const [box, twin, list] = [
    event_box(label),
    new Gtk.DrawingArea(),
    new Gtk.ArrayListView({ text: String }),
  ];
  await assert_freed(async () => {
    const window = await show(event_box(new Gtk.Label('freed')), SIZE);
    window.modify_bg(Gtk.STATE_NORMAL, red);
    await shows(window.get_child(), 'ff0000');
    await close(window);
    return window;
  });
  await show(box_of(box, twin, button, entry, view, list), { default_width: 200, default_height: 400 });
  await hover(label);
  const [plain, plain_text] = [await pixel(box), color_of(label)];

  for (const widget of [box, twin, button]) widget.modify_bg(Gtk.STATE_NORMAL, red);
  for (const widget of [entry, view, list]) widget.modify_base(Gtk.STATE_NORMAL, red);
  button.modify_bg(Gtk.STATE_PRELIGHT, green);
  label.modify_fg(Gtk.STATE_NORMAL, green);
  entry.modify_text(Gtk.STATE_NORMAL, green.to_rgba());
  for (const widget of [box, twin, button, entry, view, list]) await shows(widget, 'ff0000');
  equal([color_of(label), color_of(entry)], ['rgb(0,255,0)', 'rgb(0,255,0)']);
  await hover(button);
  await shows(button, '00ff00');
  equal([button.get_state(), label.get_state()], [Gtk.STATE_PRELIGHT, Gtk.STATE_NORMAL]);

  box.modify_bg(Gtk.STATE_NORMAL, null);
  label.modify_fg(Gtk.STATE_NORMAL, null);
  equal([await pixel(box), await pixel(twin), color_of(label)], [plain, 'ff0000', plain_text]);
  twin.set_sensitive(false);
  equal([await pixel(twin), twin.get_state()], [plain, Gtk.STATE_INSENSITIVE]);
  throws(() => box.modify_bg(9, red), /Gtk.STATE_NORMAL/);
  throws(() => box.modify_bg(Gtk.STATE_NORMAL, 'red'), /must be a Gdk.Color/);
});

test("a font's name stays text, and what it leaves out stays the theme's", async () => {
  const [label, other] = [new Gtk.Label('label'), new Gtk.Label('other')];
  await show(box_of(label, other));
  const font_of = async (widget) => (await settle(), widget.get_pango_context().get_font_description());
  const plain = (await font_of(other)).to_string();

  label.modify_font('Serif Bold Italic 30px');
  equal((await font_of(label)).to_string(), 'Serif Bold Italic 30px');
  const font = new Pango.FontDescription();
  font.set_family('a"; } label { font-size: 99px } & \\ ż');
  label.modify_font(font);
  equal((await font_of(label)).get_family(), font.get_family());
  equal((await font_of(label)).get_size(), (await font_of(other)).get_size());
  label.modify_font(null);
  equal([(await font_of(label)).to_string(), (await font_of(other)).to_string()], [plain, plain]);
  throws(() => label.modify_font(12), /must be a Pango.FontDescription/);
});

test('a widget tells its type and keeps data', () => {
  const [button, data] = [new Gtk.ToggleButton('x'), {}];
  const types = [Gtk.Button, Gtk.Actionable, Gtk.Widget.$gtype, Gtk.Label, Gtk.Editable];
  equal(
    types.map((type) => button.is_a(type)),
    [true, true, true, false, false],
  );
  equal([button.type_name(), new GObject.Object().type_name()], ['GtkToggleButton', 'GObject']);
  throws(() => button.is_a('GtkButton'), /needs a class/);

  button.set_data('key', data);
  ok(button.get_data('key') === data);
  equal([button.get_data('other'), button.is_realized()], [null, false]);
  equal(new Gtk.Switch({ state: true }).get_state(), true);
});

test('GDK and Pango draw with the context of an area', async () => {
  const area = new Gtk.DrawingArea();
  area.signal_expose_event().connect(() => {
    const [context, layout] = [area.get_cairo_context(), area.create_pango_layout('█')];
    layout.set_font_description(Pango.FontDescription.from_string('Sans 80'));
    Gdk.cairo_set_source_rgba(context, new Gdk.Color('#102030').to_rgba());
    PangoCairo.show_layout(context, layout);
    return true;
  });
  await show(area, SIZE);
  equal(await pixel(area, 30, 60), '102030');
});
