import { Gtk } from 'xfc-gjs';
import { assert_freed, close, equal, press, show, test, throws, until } from 'xfc-gjs/testing';
import { move_to, press_on, release } from '../../src/testing/drag-steps.ts';
import { make_log } from '../support/helpers.js';
import { rect, texts } from '../support/screen.js';

const make_adjustment = (page_size = 0) =>
  new Gtk.Adjustment({ upper: 100 + page_size, value: 50, step_increment: 1, page_increment: 10, page_size });

/** The slider of a range, which GTK does not give out. */
function slider_x(widget) {
  const look = (part) =>
    part.css_name === 'slider' ? rect(part, widget)[0] : [...part].map(look).find(Number.isFinite);
  return look(widget);
}

async function show_in_window(range) {
  const window = new Gtk.Window({ default_width: 300 });
  window.set_border_width(20);
  window.add(range);
  return show(window);
}

test("a scale shows its value, with GTK 2's digits and increments, and GTK's own scale does not", async () => {
  const facts = (scale) => [
    scale.digits,
    scale.round_digits,
    scale.get_value(),
    scale.adjustment.page_increment,
  ];
  equal(facts(new Gtk.HScale(2, 50)), [0, 0, 2, 10]);
  equal(facts(new Gtk.HScale(2, 50, 0.5)), [1, 1, 2, 5]);
  equal(facts(new Gtk.VScale(2, 50, 0.01)), [2, 2, 2, 0.1]);
  equal(facts(new Gtk.VScale(-50, -2, 25)), [0, 0, -50, 250]);
  equal([new Gtk.VScale().orientation, new Gtk.HScale({ draw_value: false }).draw_value], [1, false]);
  equal(new Gtk.Scale().draw_value, false);
  throws(() => new Gtk.HScale(5, 5), /greater maximum/);
  throws(() => new Gtk.HScale(5), /greater maximum/);
  throws(() => new Gtk.HScrollbar(5), /needs a Gtk.Adjustment/);

  const window = await show_in_window(new Gtk.HScale(make_adjustment()));
  equal(texts(window), ['50.0']);
});

test("a scrollbar has a range's members, also with another adjustment, and a shared one does not keep it", async () => {
  const [log, first, second] = [make_log(), make_adjustment(), make_adjustment()];
  class Bar extends Gtk.VScrollbar {
    on_value_changed() {
      log.push(this.get_value());
    }
  }
  await assert_freed(() => {
    const bar = new Bar(first);
    bar.signal_value_changed().connect(log.slot('slot'));
    bar.set_value(70);
    bar.set_range(0, 60);
    bar.set_increments(2, 20);
    equal([log.take(), first.page_increment], [[70, 'slot', 60, 'slot'], 20]);
    throws(() => bar.set_range(2, 1), /minimum/);
    bar.set_adjustment(second);
    first.set_value(1);
    second.set_value(2);
    equal(log.take(), [2, 'slot']);
    bar.dispose();
    return [bar, new Gtk.HScrollbar(second)];
  });
  second.set_value(3);
  equal(log, []);
});

for (const [name, make] of [
  ['scale', () => new Gtk.HScale(make_adjustment())],
  ['scrollbar', () => new Gtk.HScrollbar(make_adjustment(10))],
])
  for (const policy of ['CONTINUOUS', 'DISCONTINUOUS', 'DELAYED'])
    test(`a ${name} that is dragged under UPDATE_${policy} tells of its value when it should`, () =>
      assert_freed(async () => {
        const [range, log] = [make(), make_log()];
        range.set_draw_value?.(false); // or the middle of the widget would not be on the slider
        range.set_update_policy(Gtk.UPDATE_DELAYED);
        range.set_update_policy(Gtk[`UPDATE_${policy}`]);
        const window = await show_in_window(range);
        const start = slider_x(range);
        range.signal_value_changed().connect(() => log.push(range.get_value()));
        range.adjustment.signal_notify('value').connect(log.slot('notify'));
        try {
          await press_on(range);
          await move_to(range, 'right');
          await until(() => range.get_value() === 100 && slider_x(range) > start + 80);
          if (policy === 'DISCONTINUOUS') equal(log, []);
          else await until(() => log.includes(100));
        } finally {
          await release();
        }
        await until(() => log.includes(100));
        if (policy === 'DISCONTINUOUS') equal(log, [100, 'notify']);
        log.take();
        range.set_value(5);
        equal(log, [5, 'notify']);
        await close(window);
        return [window, range];
      }));

test('a key tells at once under UPDATE_DISCONTINUOUS, and after the text has changed under UPDATE_DELAYED', async () => {
  const [scale, log] = [new Gtk.HScale(0, 10), make_log()];
  const window = await show_in_window(scale);
  scale.grab_focus();
  scale.signal_value_changed().connect(log.slot('told'));
  // This is emitted within the event, after the value has changed.
  scale.connect_after('move-slider', () => log.push(texts(window)[0]));
  scale.set_update_policy(Gtk.UPDATE_DISCONTINUOUS);
  await press('Right');
  equal(log.take(), ['told', '1']);
  scale.set_update_policy(Gtk.UPDATE_DELAYED);
  await press('Right');
  await until(() => log.includes('told'));
  equal([log.take(), scale.get_update_policy()], [['2', 'told'], Gtk.UPDATE_DELAYED]);
  throws(() => scale.set_update_policy(3), /UPDATE_…/);
});

for (const [how, end] of [
  ['hidden', (scale) => scale.hide()],
  ['disabled', (scale) => scale.set_sensitive(false)],
  ['disposed', (scale) => scale.dispose()],
])
  test(`a range that is ${how} amid a drag leaves its adjustment working`, async () => {
    const [adjustment, log] = [make_adjustment(), make_log()];
    const scale = new Gtk.Scale({ adjustment });
    scale.set_update_policy(Gtk.UPDATE_DISCONTINUOUS);
    adjustment.signal_value_changed().connect(() => log.push(adjustment.value));
    await show_in_window(scale);
    try {
      await press_on(scale);
      await move_to(scale, 'right');
      await until(() => adjustment.value === 100);
      end(scale);
      adjustment.set_value(5);
      equal(log, [100, 5]);
    } finally {
      await release();
    }
  });
