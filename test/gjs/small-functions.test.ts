import { G, Gdk, GLib, Gtk, Main, sigc } from 'xfc-gjs';
import { click, equal, ok, test, throws, until } from 'xfc-gjs/testing';

test("G's file tests are GLib's", () => {
  for (const [name, value] of Object.entries(GLib.FileTest)) equal(G[`FILE_TEST_${name}`], value);
  equal([G.file_test('/', G.FILE_TEST_IS_DIR), G.file_test('/', G.FILE_TEST_IS_REGULAR)], [true, false]);
});

test('random_int_range() stays below its end, and refuses what GLib would log', () => {
  equal(G.random_int_range(-3, -2), -3);
  ok(Array.from({ length: 99 }, () => G.random_int_range(1, 3)).every((each) => each === 1 || each === 2));
  for (const range of [[1, 1], [2, 1], [0, 1.5], [0, 2 ** 31], [0]])
    throws(() => G.random_int_range(...range), /two whole numbers/);
});

test('a Timer counts only while it runs', () => {
  const pass_time = (seconds) => {
    const end = GLib.get_monotonic_time() + seconds * 1e6;
    while (GLib.get_monotonic_time() <= end);
  };
  /** Fails if `timer` gains more than the time that `start` takes, over `from`. */
  const assert_runs_on = (timer, from, start) => {
    const before = GLib.get_monotonic_time();
    start();
    pass_time(0.001);
    const gain = timer.elapsed() - from;
    ok(gain >= 0.001 && gain <= (GLib.get_monotonic_time() - before + 1) / 1e6);
  };
  const timer = new G.Timer();
  pass_time(0.002);
  timer.stop();
  const held = timer.elapsed();
  pass_time(0.002);
  timer.stop();
  equal([held >= 0.002, timer.elapsed()], [true, held]);
  assert_runs_on(timer, held, () => timer.resume());
  assert_runs_on(timer, 0, () => timer.reset());
  timer.stop();
  timer.reset();
  equal(timer.elapsed(), 0);
  assert_runs_on(timer, 0, () => timer.start());
});

test('hide() drops the last argument, and keeps the result and the owner', () => {
  const list = (...args) => args;
  equal([sigc.hide(list)(1, 2), sigc.hide(sigc.bind(list, 'bound'))(1)], [[1], ['bound']]);
  const [signal, owner] = [sigc.signal(), new Gtk.Label()];
  const connection = signal.connect(sigc.hide(sigc.track_obj(list, owner)));
  owner.dispose();
  equal(connection.connected(), false);
  throws(() => sigc.hide(), /sigc.hide\(\) needs a function/);
});

test('a new sigc.connection() is connected to nothing', () => {
  const connection = new sigc.connection();
  for (const method of ['block', 'unblock', 'disconnect']) {
    connection[method]();
    equal(connection.connected(), false);
  }
});

test('get_current_event_time() is that of the event in hand', async () => {
  const [window, label] = [new Gtk.Window(), new Gtk.Label('Press')];
  let times;
  label.signal_button_press_event().connect((event) => {
    times = [event.time(), Main.get_current_event_time()];
    return true;
  });
  window.add(label);
  window.present();
  await click(label);
  await until(() => times);
  ok(times[0] > 0);
  equal([times[1], Main.get_current_event_time()], [times[0], Gdk.CURRENT_TIME]);
  window.dispose();
});

test("String.format() gives what glibc's printf() does", () => {
  for (const [expected, ...call] of [
    ['button (3,-4) 100%', 'button (%d,%i) %lu%%', 3, -4, 100],
    ['[  7|7  |-07|+7|007]', '[%3d|%-3d|%03d|%+d|%.3d]', 7, 7, -7, 7, 7],
    ['ff 0XFF 010 4294967295', '%x %#X %#o %u', 255, 255, 8, -1],
    ['9007199254740993 1', '%lld %d', 9007199254740993n, true],
    ['1.500000 0 2 0.12 -0.0', '%f %.0f %.0f %.2f %.1f', 1.5, 0.5, 2.5, 0.125, -0],
    ['3.14|  3.1|3  ', '%0.*f|%*.1f|%*d', 2, Math.PI, 5, Math.PI, -3, 3],
    ['1.234568e+04 1.0E+01', '%e %.1E', 12345.678, 9.99],
    ['100000 1e+06 0.0001 1e-05 0.5 0', '%g %g %g %g %g %g', 1e5, 1e6, 1e-4, 1e-5, 0.5, 0],
    ['1000000000000000000000 inf   nan', '%.0f %f %05f', 1e21, Infinity, NaN],
    ['A| ab|ab|%d $&', '%c|%3s|%.2s|%s', 65, 'ab', 'abc', '%d $&'],
  ])
    equal(String.format(...call), expected);
});

test('String.format() counts characters, and refuses what C would garble', () => {
  equal(String.format('%3s|%.1s|%c', 'é😀', '😀a', 'ü'), ' é😀|😀|ü');
  throws(() => String.format('%d and %d', 1), /has too few values/);
  throws(() => String.format('%d', 'one'), /needs a number for %d, not one/);
  throws(() => String.format('100%'), /Write %% for a per cent sign/);
  throws(() => String.format('%p', 1), /has no conversion %p/);
  throws(() => String.format(), /needs a text/);
});
