import { Gio, Gtk } from 'xfc-gjs';

const form = new FormData();
form.append('file', new File([new Gio.MemoryInputStream().read_bytes(1, null).toArray()], 'a.bin'), 'b.bin');
const request = new Request(new URL('https://example.org'), {
  method: 'POST',
  body: form,
  headers: [['a', 'b']],
});
const response = await fetch(request, { signal: new Gtk.Label().get_abort_signal(), redirect: 'manual' });
for await (const chunk of response.clone().body ?? []) print(chunk.byteLength);
for await (const text of response.body?.pipeThrough(new TextDecoderStream()) ?? []) print(text.toUpperCase());
const stream: ReadableStream<Uint8Array> = new Blob(['a']).stream().pipeThrough(new TransformStream());
await globalThis.fetch(response.url, {
  method: 'PUT',
  body: stream,
  duplex: 'half',
  headers: response.headers,
});
const cookies: string[] = Response.json({ a: 1 }, { status: 201 }).headers.getSetCookie();
print(cookies, (await response.bytes()).length, (await response.formData()).has('a'));

await fetch(); // TS2554
await fetch(Gio.File.new_for_path('a')); // TS2345
await fetch('a', { body: { a: 1 } }); // TS2353
await fetch('a', { body: new ReadableStream<string>() }); // TS2322
await fetch('a', { redirect: 'never' }); // TS2322
await fetch('a', { signal: new Gio.Cancellable() }); // TS2740
await fetch('a', { timeout: 5 }); // TS2353
new Headers({ a: 1 }); // TS2322
new Blob('text'); // TS2345
form.append('a', 'text', 'name'); // TS2345
response.status = 200; // TS2540
response.body.getReader(); // TS18047
