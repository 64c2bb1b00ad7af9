import { Gio, GLib, Gtk, Main, sigc } from 'xfc-gjs';
import { assert_freed, close, equal, ok, show, test, throws, until } from 'xfc-gjs/testing';

/** Fails as `fetch()` does. */
const work_until = (signal) =>
  new Promise((_resolve, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

/** The errors that `act` causes, up to one that is sure to be reported after them. */
async function reports_of(act) {
  const reports = [];
  const connection = Main.error_signal.connect((error) => (reports.push(error), true));
  await act();
  await new Promise((resolve) => setTimeout(resolve));
  Promise.reject('last');
  await until(() => reports.includes('last'));
  connection.disconnect();
  return reports.slice(0, -1).map((error) => error.name);
}

test("a widget's signal is aborted once, with the widget or what it is in", async () => {
  const [window, box, label, other] = [new Gtk.Window(), new Gtk.Box(), new Gtk.Label(), new Gtk.Label()];
  box.append(label);
  box.append(other);
  window.set_child(box);
  await show(window);
  const heard = [];
  for (const [name, widget] of Object.entries({ window, label, other }))
    widget
      .get_abort_signal()
      .addEventListener('abort', ({ target }) => heard.push(`${name} ${target.reason.name}`));
  ok(label.get_abort_signal() === label.get_abort_signal());

  label.get_cancellable().cancel();
  equal(heard, []);
  label.dispose();
  equal(heard, ['label AbortError']);
  await close(window);
  equal(heard, ['label AbortError', 'window AbortError', 'other AbortError']);
});

test('a widget that is disposed, or is being so, gives a signal that is aborted', () => {
  const [early, late] = [new Gtk.Label(), new Gtk.Label()];
  let aborted;
  early.signal_destroy().connect(() => void (aborted = early.get_abort_signal().aborted));
  early.dispose();
  late.dispose();
  equal([aborted, late.get_abort_signal().aborted], [true, true]);
});

test('an abort is not reported, from a task, an async slot, a listener or a dropped promise', async () => {
  const [button, controller, own] = [new Gtk.Button(), new AbortController(), sigc.signal()];
  const reports = await reports_of(() => {
    for (const signal of [button.get_abort_signal(), controller.signal]) {
      button.start_task(() => work_until(signal));
      button.signal_clicked().connect(async () => await work_until(signal));
      own.connect(async () => await work_until(signal));
      signal.addEventListener('abort', async () => signal.throwIfAborted());
      work_until(AbortSignal.any([signal]));
    }
    button.emit('clicked');
    own.emit();
    button.dispose();
    controller.abort();
  });
  equal(reports, []);
});

test("the end of a time limit is reported, and so is a reason of the program's own", async () => {
  const reports = await reports_of(async () => {
    const [label, controller, limit] = [new Gtk.Label(), new AbortController(), AbortSignal.timeout(0)];
    label.start_task(() => work_until(controller.signal));
    label.start_task(() => work_until(limit));
    controller.abort(new RangeError());
    await until(() => limit.aborted);
  });
  equal(reports, ['RangeError', 'TimeoutError']);
});

test('the failure of a listener or a microtask is reported, and the others still run', async () => {
  const target = new EventTarget();
  let has_run = false;
  const reports = await reports_of(() => {
    target.addEventListener('a', () => new URL('a'));
    target.addEventListener('a', async () => atob('?'));
    target.addEventListener('a', () => (has_run = true));
    target.dispatchEvent(new Event('a'));
    queueMicrotask(() => structuredClone(print));
  });
  equal([has_run, reports], [true, ['TypeError', 'InvalidCharacterError', 'DataCloneError']]);
});

test('a window is freed, whoever keeps its signal or shares one with it', async () => {
  const [lasting, target, kept] = [new AbortController(), new EventTarget(), []];
  await assert_freed(async () => {
    const [window, label] = [new Gtk.Window(), new Gtk.Label()];
    window.set_child(label);
    await show(window);
    const listener = () => window.get_title();
    for (const signal of [window.get_abort_signal(), label.get_abort_signal()]) {
      const either = AbortSignal.any([lasting.signal, signal]);
      kept.push(signal, either);
      for (const each of [signal, either]) each.addEventListener('abort', listener);
      signal.onabort = listener;
    }
    target.addEventListener('a', listener, { signal: window.get_abort_signal() });
    lasting.signal.addEventListener('abort', listener, { signal: label.get_abort_signal() });
    await close(window);
    return [window, label];
  });
  equal([kept.length, lasting.signal.aborted], [4, false]);
});

test('a lasting signal does not keep one of any() that has no listener left', async () => {
  const lasting = new AbortController();
  await assert_freed(() => {
    const signal = Object.assign(AbortSignal.any([lasting.signal]), { object: new Gtk.Adjustment() });
    signal.addEventListener('abort', print);
    signal.removeEventListener('abort', print);
    return [signal.object];
  });
  ok(!lasting.signal.aborted);
});

test('structuredClone() refuses what belongs to a library in C', () => {
  class Mine extends Gtk.Box {}
  const objects = [
    new Gtk.Label(),
    new Mine(),
    Gio.File.new_for_path('/'),
    new GLib.Variant('s', 'a'),
    new GLib.Bytes([1]),
    new GLib.Error(1, 1, 'a'),
  ];
  for (const object of objects)
    throws(() => structuredClone({ object }), /An object of the class \w+ could not be cloned/);
});
