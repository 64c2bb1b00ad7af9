import { bind_property, GObject, gsignal, Gtk, property, sigc, watch_property } from 'xfc-gjs';
import { assert_freed, click, close, equal, press, show, test, throws } from 'xfc-gjs/testing';
import { Dial } from '../../apps/dial/dial.ts';
import { make_log } from '../support/helpers.js';
import { minimum } from '../support/screen.js';

class Gauge extends Gtk.Box {
  static type_name = 'TestGauge';
  @property(Number, { min: 0, max: 10 }) accessor level = 5;
  @property(Number, { integer: true }) accessor tickCount = 3;
  @property(String) accessor unit_name = 'cm';
  @property(Boolean) accessor lit = true;
  @property(Gtk.Align) accessor side = Gtk.Align.END;
  @property(Gtk.Adjustment) accessor range = null;
  @property(Object) accessor marks = [1];
  @gsignal(Number, Object) readonly moved_signal = sigc.signal();
}

const values = (gauge) => [
  gauge.level,
  gauge.tickCount,
  gauge.unit_name,
  gauge.lit,
  gauge.side,
  gauge.range,
  gauge.marks,
];

test("a constructor's values win over the initial ones, also in a subclass", () => {
  class Sub extends Gauge {
    @property(String) accessor extra = 'x';
  }
  const range = new Gtk.Adjustment();
  equal(values(new Gauge()), [5, 3, 'cm', true, Gtk.Align.END, null, [1]]);
  const sub = new Sub({
    level: 0,
    tickCount: 0,
    unit_name: '',
    lit: false,
    side: Gtk.Align.FILL,
    range,
    marks: [2],
    extra: 'y',
  });
  equal([...values(sub), sub.extra], [0, 0, '', false, Gtk.Align.FILL, range, [2], 'y']);
  equal(GObject.Object.find_property.call(Gauge, 'extra'), null);
});

test('GtkBuilder and bindings see them, and notify comes only with a change', () => {
  const log = make_log();
  GObject.type_ensure(Gauge.$gtype);
  const xml =
    '<interface><object class="TestGauge" id="a"><property name="tick-count">7</property><property name="side">center</property></object></interface>';
  const gauge = Gtk.Builder.new_from_string(xml, -1).get_object('a');
  equal([gauge.tickCount, gauge.side, gauge.level], [7, Gtk.Align.CENTER, 5]);

  const label = new Gtk.Label();
  gauge.bind_property(
    'unit-name',
    label,
    'label',
    GObject.BindingFlags.BIDIRECTIONAL | GObject.BindingFlags.SYNC_CREATE,
  );
  gauge.signal_notify().connect(({ name }) => log.push(name));
  equal(label.label, 'cm');
  label.label = 'in';
  gauge.unit_name = 'in';
  gauge.set_property('lit', true);
  gauge.level = 6;
  equal(log, ['unit-name', 'level']);
});

test('a value that does not fit throws, and changes nothing', () => {
  const gauge = new Gauge();
  const wrong = {
    level: [11, /Gauge.level must be from 0 to 10/],
    tickCount: [0.5, /whole/],
    side: [77, /a member of GtkAlign/],
    lit: [1, /true or false/],
    range: [gauge, /a GtkAdjustment/],
  };
  for (const [name, [value, pattern]] of Object.entries(wrong)) throws(() => (gauge[name] = value), pattern);
  equal(values(gauge), values(new Gauge()));
});

test('a declared signal is a GObject one', () => {
  const log = make_log();
  class Sub extends Gauge {
    on_moved(level) {
      log.push(['virtual', level]);
    }
  }
  const [gauge, data] = [new Sub(), {}];
  gauge.moved_signal.connect((...args) => log.push(args));
  gauge.connect('moved', (_gauge, level) => log.push(['raw', level]));
  gauge.moved_signal.emit(1.5, data);
  equal(log, [
    ['virtual', 1.5],
    [1.5, data],
    ['raw', 1.5],
  ]);
});

test('watching and binding end with their owners', () => {
  const [log, gauge, label, other] = [make_log(), new Gauge(), new Gtk.Label(), new Gauge()];
  watch_property(
    gauge,
    'tickCount',
    sigc.track_obj((count) => log.push(count), label),
  );
  const binding = bind_property(gauge, 'level', label, 'label', {
    transform: (level) => `${level} cm`,
    back: parseFloat,
  });
  bind_property(gauge, 'lit', other, 'visible', { both_ways: true });
  bind_property(gauge, 'unit_name', other, 'unit_name');
  equal(label.label, '5 cm');
  [label.label, other.visible, other.unit_name, gauge.tickCount] = ['7', false, 'in', 4];
  equal([gauge.level, label.label, gauge.lit, gauge.unit_name], [7, '7', false, 'cm']);

  label.dispose();
  [gauge.level, gauge.tickCount] = [1, 9];
  equal([label.label, binding.connected(), log], ['7', false, [3, 4]]);
  throws(() => watch_property(gauge, 'levle', () => {}), /no property "levle"/);
  throws(() => bind_property(gauge, 'lit', other, 'lid'), /no property "lid"/);
});

test('a custom widget measures, draws, takes input and is freed', () =>
  assert_freed(async () => {
    const [log, dial] = [make_log(), new Dial({ value: 10 })];
    const window = await show(dial, { default_width: 200, default_height: 200 });
    dial.turned_signal.connect((value) => (log.push(value), window.set_title('turned')));
    bind_property(dial, 'value', window, 'title', { transform: String });
    dial.grab_focus();
    await press('Up', 'End', 'Right', 'Home');
    await click(dial);
    equal(
      [minimum(dial), log],
      [
        [48, 48],
        [11, 100, 0, 50],
      ],
    );
    await close(window);
    return [window, dial];
  }));
