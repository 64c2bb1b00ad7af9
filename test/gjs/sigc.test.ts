import fc from 'fast-check';
import { Gio, Gtk, sigc } from 'xfc-gjs';
import { equal, ok, test, throws } from 'xfc-gjs/testing';
import { make_log } from '../support/helpers.js';

const list = (...args) => args;

test('a signal passes its arguments to each slot in turn, and returns the last result', () => {
  const signal = sigc.signal();
  const seen = [];
  equal(signal.emit(1), undefined);
  signal.connect((a, b) => (seen.push(['first', a, b]), 'one'));
  signal.connect((a, b) => (seen.push(['second', a, b]), 'two'));
  equal([signal.emit(1, 2), signal(3, 4)], ['two', 'two']);
  equal(seen.join(' '), 'first,1,2 second,1,2 first,3,4 second,3,4');
});

test("an exception in a slot reaches the caller of a program's own signal", () => {
  const signal = sigc.signal();
  signal.connect(() => JSON.parse('{'));
  throws(() => signal.emit(), /JSON/);
});

test('mem_fun calls a method on its object, and ptr_fun a function', () => {
  const counter = {
    total: 1,
    add: function (step) {
      return (this.total += step);
    },
  };
  equal(sigc.mem_fun(counter, counter.add)(2), 3);
  equal(sigc.ptr_fun(list)(1, 2), [1, 2]);
});

test('bind appends, and bind_at inserts', () => {
  equal(sigc.bind(list, 'x', 'y')(1, 2), [1, 2, 'x', 'y']);
  equal(sigc.bind(sigc.bind(list, 'inner'), 'outer')(1), [1, 'outer', 'inner']);
  equal(sigc.bind_at(0, list, 'x', 'y')(1, 2), ['x', 'y', 1, 2]);
  equal(sigc.bind_at(1, list, 'x')(1, 2), [1, 'x', 2]);
  equal(sigc.bind_at(2, list, 'x')(1, 2), [1, 2, 'x']);
  equal(sigc.bind_at(-1, list, 'x')(1, 2), [1, 2, 'x']);
});

test('a tracked slot ends with its object, through any adaptor', () => {
  const [owner, other] = [new Gtk.Label(), new Gtk.Label()];
  const log = make_log();
  const signal = sigc.signal();
  const connections = [
    sigc.mem_fun(owner, log.slot('mem_fun')),
    sigc.track_obj(log.slot('track_obj'), owner),
    sigc.bind(sigc.mem_fun(owner, log.slot('bind')), 1),
    sigc.bind_at(0, sigc.track_obj(log.slot('bind_at'), owner), 1),
    sigc.track_obj(sigc.mem_fun(owner, log.slot('both')), other),
    sigc.ptr_fun(sigc.mem_fun(owner, log.slot('ptr_fun'))),
  ].map((slot) => signal.connect(slot));
  signal.connect(sigc.track_obj(log.slot('other'), other));

  signal.emit();
  equal(log.take().length, 7);
  owner.dispose();
  signal.emit();
  equal(log, ['other']);
  ok(connections.every((connection) => !connection.connected()));
});

test('tracking a function does not mark it for its other uses', () => {
  const owner = new Gtk.Label();
  const slot = () => 'called';
  sigc.track_obj(slot, owner);
  const signal = sigc.signal();
  signal.connect(slot);
  owner.dispose();
  equal(signal.emit(), 'called');
});

test('a slot that tracks a disposed object is never connected', () => {
  const owner = new Gtk.Label();
  owner.dispose();
  const signal = sigc.signal();
  equal(signal.connect(sigc.track_obj(() => 'called', owner)).connected(), false);
  equal(signal.emit(), undefined);
});

test('misuse throws at once', () => {
  throws(() => sigc.signal().connect(undefined), /needs a function.*without calling it/);
  throws(() => new Gtk.Button().signal_clicked().connect(null), /needs a function/);
  throws(() => sigc.mem_fun({}, undefined), /mem_fun\(\) needs a function/);
  throws(() => sigc.mem_fun(null, list), /needs an object/);
  throws(() => sigc.track_obj(list, 3), /needs an object/);
  throws(() => sigc.bind_at(-2, list, 1), /position from 0, or -1/);
  throws(() => sigc.bind_at(3, list, 1)(1), /cannot bind at 3/);
});

// A script is a list of steps, and each slot that it connects runs steps of its own when it is called.
const target = fc.nat(7);
const simple_step = fc.oneof(
  fc.record({ verb: fc.constantFrom('disconnect', 'block', 'unblock'), target }),
  fc.record({ verb: fc.constant('emit') }),
);
const connect_step = (inner) =>
  fc.record({ verb: fc.constant('connect'), steps: fc.array(inner, { maxLength: 3 }) });
const script = fc.array(
  fc.oneof(simple_step, connect_step(fc.oneof(simple_step, connect_step(simple_step)))),
  {
    minLength: 5,
    maxLength: 25,
  },
);

/** Plays `steps` on a signal, and returns the calls in their order, then the state of each connection. */
function play(steps, { connect, emit }) {
  const [trace, connections] = [[], []];
  let depth = 0;
  function perform({ verb, target, steps }) {
    if (verb === 'connect') {
      const number = connections.length;
      if (number < 12) connections.push(connect(() => void (trace.push(number), steps.forEach(perform))));
    } else if (verb !== 'emit') {
      connections[target % connections.length]?.[verb]();
    } else if (depth < 2) {
      depth++;
      emit();
      depth--;
    }
  }
  [...steps, { verb: 'emit' }].forEach(perform);
  return [trace, connections.map((connection) => connection.connected())];
}

/** The rule: an emission calls the slots that were there when it began, and are live when their turn comes. */
function model() {
  const slots = [];
  return {
    emit: () => [...slots].forEach((entry) => entry.connected && !entry.blocked && entry.slot()),
    connect(slot) {
      const entry = { slot, connected: true, blocked: false };
      slots.push(entry);
      return {
        disconnect: () => (entry.connected = false),
        block: () => (entry.blocked = true),
        unblock: () => (entry.blocked = false),
        connected: () => entry.connected,
      };
    },
  };
}

const SUBJECTS = {
  "a program's own signal": () => sigc.signal(),
  'a GObject signal': () => {
    const action = new Gio.SimpleAction({ name: 'test' });
    return { connect: (slot) => action.signal_activate().connect(slot), emit: () => action.activate(null) };
  },
  "a check button's clicked": () => {
    const button = new Gtk.CheckButton();
    return {
      connect: (slot) => button.signal_clicked().connect(slot),
      emit: () => button.set_active(!button.active),
    };
  },
};

for (const [name, make] of Object.entries(SUBJECTS))
  test(`connect, block and disconnect during emission follow one rule, for ${name}`, () => {
    const property = fc.property(script, (steps) => equal(play(steps, make()), play(steps, model())));
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

test('mem_fun without its object says so', () => {
  throws(() => sigc.mem_fun(() => {}), /the object before its method/);
});
