// What Node cannot be the oracle for. Each run plays one scene, in a program that has neither GTK nor xfc-gjs.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { input, show } from '../support/oracle-cases.js';
import { at, bytes_of, failure_of, new_id, stream_of, when } from './fetch-support.js';

const read_file = (path) => new TextDecoder().decode(GLib.file_get_contents(path)[1]);
const has_libsoup = () => read_file('/proc/self/maps').includes('libsoup-3');
const peak_megabytes = () => /VmHWM:\s*(\d+)/.exec(read_file('/proc/self/status'))[1] / 1024;
const open_files = () => {
  const folder = Gio.File.new_for_path('/proc/self/fd').enumerate_children(
    '',
    Gio.FileQueryInfoFlags.NOFOLLOW_SYMLINKS,
    null,
  );
  let count = 0;
  while (folder.next_file(null)) count++;
  return count;
};

const text_of = async (url, init) => (await fetch(url, init)).text();
const json_of = async (url, init) => (await fetch(url, init)).json();
const message_of = async (url, init) => String(await failure_of(text_of(url, init)));
const streamed = (...chunks) => ({ method: 'POST', body: stream_of(...chunks), duplex: 'half' });

const SCENES = {
  async loading() {
    await new Response(await text_of('data:,a')).text();
    return [has_libsoup(), await message_of(at('echo')), has_libsoup()];
  },

  async 'libsoup 2'() {
    globalThis.library = GLib.MappedFile.new(input.library, false);
    return [await message_of(at('echo')), has_libsoup()];
  },

  async messages() {
    const error = await failure_of(fetch(at('raw', { bytes: '' })));
    const is_gio_error = error.cause instanceof GLib.Error && String(error).endsWith(error.cause.message);
    return [is_gio_error, ...(await Promise.all(input.urls.map((url) => message_of(url))))];
  },

  async 'not UTF-8'() {
    const bytes = 'HTTP/1.1 200 caf\xe9\r\nConnection: close\r\nA: caf\xe9\r\ncaf\xe9: b\r\n\r\n';
    const { status, headers } = await fetch(at('raw', { bytes }));
    return [status, [...headers], (await json_of(at('echo'), { headers: { a: 'caf\xe9' } })).headers.a];
  },

  async memory() {
    await text_of(at('bytes', { size: 1 }));
    const before = peak_megabytes();
    let size = 0;
    for await (const chunk of (await fetch(at('bytes', { size: 400e6 }))).body) size += chunk.length;
    return { size, growth: peak_megabytes() - before };
  },

  async inflating() {
    const response = await fetch(at('encoded', { coding: 'gzip', steps: 'zeros,gzip' }));
    let [size, size_at_turn] = [0];
    for await (const chunk of response.body) {
      if (size === 0) GLib.idle_add(GLib.PRIORITY_DEFAULT, () => void (size_at_turn = size));
      size += chunk.length;
    }
    return [size, size_at_turn < size];
  },

  async 'back-pressure'() {
    const id = new_id();
    const reader = (await fetch(at('bytes', { id, size: Infinity }))).body.getReader();
    await reader.read();
    await text_of(at('bytes', { size: 60e6 }));
    return when(`${id} has sent`);
  },

  async unread() {
    const ports = new Set();
    for (let count = 0; count < 300; count++) {
      await fetch(at('reply', { body: 'unread' }));
      ports.add((await json_of(at('echo'))).port);
    }
    const [id, responses] = [new_id(), []];
    for (let count = 0; count < 300; count++)
      responses.push(await fetch(at('bytes', { size: 2e6, id: count ? '' : id })));
    const oldest = String(await failure_of(responses[0].text()));
    return {
      connections: ports.size,
      oldest,
      is_closed: await when(`${id} closed`),
      newest: (await responses.at(-1).text()).length,
    };
  },

  async uploads() {
    await text_of(at('echo'), streamed(bytes_of('a')));
    const before = open_files();
    for (let count = 0; count < 50; count++)
      await text_of(at('echo'), { ...streamed(bytes_of('a')), headers: { connection: 'close' } });
    return open_files() - before;
  },

  async listeners() {
    const { signal } = new AbortController();
    let [added, removed, on_removal] = [0, 0];
    signal.addEventListener = () => added++;
    signal.removeEventListener = () => (removed++, on_removal?.());
    await text_of(at('hops', { left: 1 }), { signal });
    await fetch(at('reply', { body: 'unread' }), { signal });
    await fetch(at('reply', { status: 204 }), { signal });
    await failure_of(fetch(at('raw', { bytes: '' }), { signal }));
    await (await fetch(at('begun', { id: new_id() }), { signal })).body.cancel();
    while (removed < added) await new Promise((resolve) => (on_removal = resolve));
    return [added, removed];
  },

  async connecting() {
    const controller = new AbortController();
    const failure = failure_of(fetch(input.url, { signal: controller.signal }));
    await when('greeted');
    controller.abort('mine');
    return [await failure, await when('hung up')];
  },

  async certificates() {
    const secure = (route, query) => at(route, query, input.trusted);
    const [controller, id] = [new AbortController(), new_id()];
    const aborted = failure_of((await fetch(secure('begun', { id }), { signal: controller.signal })).text());
    controller.abort('mine');
    const { httpVersion, headers, body } = await json_of(secure('echo'), { method: 'POST', body: 'a' });
    const cookies = { headers: { cookie: 'a=b' } };
    return {
      wrong_name: await message_of(at('echo', {}, input.wrong_name)),
      self_signed: await message_of(at('echo', {}, input.self_signed)),
      post: [httpVersion, headers['accept-encoding'], body],
      stream: (await json_of(secure('echo'), streamed(bytes_of('a'), bytes_of('b')))).body,
      large: (await text_of(secure('bytes', { size: 3e6 }))).length,
      compressed: [
        await text_of(secure('encoded', { coding: 'br', steps: 'br' })),
        await text_of(secure('encoded', { coding: 'gzip', steps: 'gzip' })),
      ].map(({ length }) => length),
      abort: [await aborted, await when(`${id} closed`, input.trusted)],
      cut: (await failure_of(text_of(secure('cut')))).name,
      cookie:
        'cookie' in (await json_of(secure('reply', { status: 302, location: at('echo') }), cookies)).headers,
    };
  },

  proxy: () => text_of(at('echo'), { method: 'POST', body: 'a' }).catch(String),

  async ending() {
    const id = new_id();
    globalThis.responses = [await fetch(at('bytes', { size: Infinity })), await fetch(at('begun', { id }))];
    void globalThis.responses[1].text();
    void fetch(at('silent'));
    const body = new ReadableStream({ start: (output) => output.enqueue(bytes_of('a')) });
    void fetch(at('echo', { id }), { method: 'POST', body, duplex: 'half' });
    return when(`${id} has data`);
  },
};

// In place of the machine's own, of which there may be none.
if (input.authority)
  Gio.TlsBackend.get_default().set_default_database(Gio.TlsFileDatabase.new(input.authority));
await show(input.scene, SCENES[input.scene]);
