// Each line that ends in an error code must fail with that code, and no other line may fail.
import { DBus, Gtk, sigc } from 'xfc-gjs';

const window = new Gtk.Window();
const Counter = DBus.declare_interface('org.example.Counter', {
  methods: {
    Add: { in: ['amount: i'], out: ['i'] },
    Divide: { in: ['i', 'x'], out: ['i', 'as'] },
    Reset: {},
  },
  properties: { Total: 'i', Details: { title: 's', length: 'x' } },
  writable_properties: { Step: 'u' },
  signals: { Full: ['total: i', 's'], Emptied: [] },
});

const whole: DBus.Implementation<typeof Counter> = {
  Add: (amount) => amount + 1,
  Divide: async (first, second) => [first + Number(second), ['a']],
  Reset: () => window.close(),
  Total: 0,
  Details: { title: 'a', length: 1, other: true },
  Step: 1,
};
const exported: DBus.Export<typeof Counter> = DBus.export_object(window, Counter, '/a', whole, {
  bus: 'system',
});
exported.emit('Full', 1, 'a');
exported.emit('Emptied');
exported.notify('Total', 'Step');

const counter: DBus.Proxy<typeof Counter> = await DBus.proxy(window, Counter, 'a.b', '/a');
export const results: [number, [number, string[]], void, number, bigint | undefined] = [
  await counter.Add(1, { timeout: 5, cancellable: window.get_cancellable() }),
  await counter.Divide(1, 2n),
  await counter.Reset(),
  await counter.get_property('Step'),
  counter.Details?.length,
];
counter.signal_Full().connect(sigc.track_obj((total, text) => text.repeat(total), window));
counter.signal_notify('Details').connect((details) => details?.title?.trim());

// A declaration with what is no D-Bus type, or with a misspelt key.
DBus.declare_interface('a.b', { properties: { A: 'string' } }); // TS2322
DBus.declare_interface('a.b', { signals: { A: ['si'] } }); // TS2322
DBus.declare_interface('a.b', { methods: { A: { in: ['name: ms'] } } }); // TS2322
DBus.declare_interface('a.b', { methods: { A: { in: 's' } } }); // TS2322
DBus.declare_interface('a.b', { methods: { A: { in: [], result: ['s'] } } }); // TS2322
DBus.declare_interface('a.b', { signals: {}, method: {} }); // TS2322

// An object that does not implement its interface.
DBus.export_object(window, Counter, '/a', { Add: whole.Add }); // TS2345
DBus.export_object(window, Counter, '/a', { ...whole, Add: (amount: string) => amount.length }); // TS2322
DBus.export_object(window, Counter, '/a', { ...whole, Add: async () => 'one' }); // TS2322
DBus.export_object(window, Counter, '/a', { ...whole, Divide: () => 1 }); // TS2322
DBus.export_object(window, Counter, '/a', { ...whole, Details: { title: 1 } }); // TS2322
DBus.export_object(window, Counter, '/a', whole, { bus: 'user' }); // TS2322
exported.emit('Ful', 1, 'a'); // TS2345
exported.emit('Full', 1); // TS2554
exported.emit('Full', 'a', 'a'); // TS2345
exported.notify('Add'); // TS2345

// A wrong use of a proxy.
void counter.Subtract(1); // TS2339
void counter.Add('1'); // TS2345
void counter.Add(); // TS2554
void counter.Reset(1); // TS2559
counter.Step = 2; // TS2540
void counter.set_property('Total', 2); // TS2345
void counter.set_property('Step', '2'); // TS2345
export const total: number = counter.Total; // TS2322
counter.signal_Ful(); // TS2551
counter.signal_Full().connect((total: string) => total); // TS2345
counter.signal_notify('Totl'); // TS2345
DBus.variant('y', 'two'); // TS2345
