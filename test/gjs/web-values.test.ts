// Where the web's classes meet GObject and the test kit.
import { Gio, GLib, Gtk } from 'xfc-gjs';
import { equal, rejects, test, throws } from 'xfc-gjs/testing';

test('an object of GLib is not taken for its description', async () => {
  const bytes = new GLib.Bytes(Uint8Array.of(1));
  for (const value of [bytes, Gio.File.new_for_path('a'), new Gtk.Adjustment(), new GLib.Variant('s', 'a')]) {
    throws(() => new Blob([value]), /cannot be a body.*toArray\(\)/);
    throws(() => new Response(value), /toArray/);
    throws(() => new FormData().append('a', value), /toArray/);
    await rejects(fetch('data:,', { method: 'POST', body: value }), /toArray/);
  }
  async function* pieces() {
    yield bytes;
  }
  await rejects(new Response(pieces()).text(), /A GBytes cannot/);
  const others = [{}, [1], 2, null, Object('a'), Object(3), Object(true), new (class {})()];
  equal(await new Blob(others).text(), others.map(String).join(''));
});

test('equal() compares URLs, their parameters and headers by value', () => {
  for (const [make, message] of [
    [(text) => new URL(`a:${text}`), /at .href: expected "a:y", got "a:x"/],
    [(text) => new URLSearchParams({ a: text }), /expected "a=y", got "a=x"/],
    [
      (text) =>
        new Headers([
          ['Set-Cookie', text],
          ['Set-Cookie', 'z'],
        ]),
      /"set-cookie"\): expected "y, z", got "x, z"/,
    ],
  ]) {
    equal([make('x')], [make('x')]);
    throws(() => equal(make('x'), make('y')), message);
  }
});
