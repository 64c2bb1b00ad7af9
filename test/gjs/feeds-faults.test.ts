import { G, GLib } from 'xfc-gjs';
import { assert_freed, click, close, equal, find, ok, test, until } from 'xfc-gjs/testing';
import { settings } from '../../apps/feeds/model/settings.ts';
import { Watchdog } from '../../apps/feeds/reader/watchdog.ts';
import { FeedServer, head, rss } from '../support/feed-server.js';
import {
  data,
  eventually,
  in_tree,
  listed,
  photograph,
  read,
  reader,
  refresh,
  saved,
  server,
  start,
  tree,
  window,
  workers,
} from '../support/feeds.js';
import { new_folder, run_in, text_of } from '../support/files.js';

const NEWER = rss('News', 'Snow', 'Rain', 'Sun');
const never = () => new Promise(() => {});
const feed = () => reader().library.root.feeds[0];
const entries_file = () => data.get_child(`entries/${feed().id}.json`);

function gzip_bomb() {
  const folder = new_folder();
  run_in(folder, 'sh', '-c', 'head -c 64000000 /dev/zero | gzip -1 > bomb');
  return folder.get_child('bomb').load_contents(null)[1];
}

const LAUGHS = [...'bcdefghij'].map(
  (name, index) => `<!ENTITY ${name} "${`&${'abcdefghi'[index]};`.repeat(10)}">`,
);

const FAULTS = [
  [/answers “503 <b>Busy”/, () => server.serve('news', NEWER, { status: '503 <b>Busy' })],
  [/a web page, not a feed/, () => server.serve('news', '<!DOCTYPE html><html><body>Log in</body></html>')],
  [/neither RSS nor Atom/, () => server.serve('news', '')],
  [
    /download was cut off/,
    () =>
      server.serve('news', NEWER.slice(0, 200), { 'Content-Length': NEWER.length, Connection: 'keep-alive' }),
  ],
  [/cut off before its end/, () => server.serve('news', NEWER.replace('</channel></rss>', ''))],
  [/XML is malformed/, () => server.serve('news', NEWER.replaceAll('</title>', '</titel>'))],
  [
    /XML entities/,
    () => server.serve('news', `<!DOCTYPE rss [<!ENTITY a "ha">${LAUGHS.join('')}]>${rss('&j;')}`),
  ],
  [/encoding “klingon”/, () => server.serve('news', NEWER, { 'Content-Type': 'text/xml; charset=klingon' })],
  [
    /larger than 32.0.MB/,
    () => server.route('news', (write) => write(head('200 OK', { 'Content-Length': 1e9 })).then(never)),
  ],
  [/larger than 32.0.MB/, () => server.serve('news', gzip_bomb(), { 'Content-Encoding': 'gzip' })],
  [
    /cannot be reached/,
    () => server.serve('news', '', { status: '302 Found', Location: server.url('news') }),
  ],
];

test(
  'each kind of bad feed gets its message, and loses nothing',
  async () => {
    await start(server.serve('news', rss('News', 'Rain', 'Sun')));
    await read('Rain');
    const before = text_of(entries_file());
    for (const [message, serve] of FAULTS) {
      serve();
      await refresh();
      await find({ text: message });
      equal([text_of(entries_file()), tree()], [before, { News: 1 }]);
    }
    await until(() => server.open === 0);
    await photograph('problem');

    server.serve('news', NEWER);
    await refresh();
    await listed('Snow', 'Rain', 'Sun');
    equal([feed().problem, tree()], [null, { News: 2 }]);
  },
  { timeout: 120_000 },
);

test('a silent server is given up', async () => {
  await start(server.serve('news', rss('News', 'Rain')));
  settings.set('patience', 1);
  server.hold('news', NEWER);
  await refresh();
  await find({ text: /The server was silent for 1 second\./ });
  await until(() => server.open === 0);
  await listed('Rain');
});

test('a server that is never silent is given up too, in the end', async () => {
  // It is the older timer, so it runs first whenever both are due.
  const trickle = G.timeout_signal.connect(() => (watchdog.hear(), true), 1);
  const watchdog = new Watchdog(0.1);
  await until(() => watchdog.signal.aborted);
  trickle.disconnect();
  watchdog.end();
  equal(watchdog.signal.reason.message, 'The server is too slow.');
});

test('the feeds that fail hold up no others', async () => {
  const gone = new FeedServer();
  gone.stop();
  await start(gone.url('news'), server.url('missing'), server.serve('news', rss('News', 'Rain')));
  await listed('Rain');
  await find({ text: /^2 feeds could not be refreshed/ });
  await click(in_tree(gone.url('news').replace('http://', '')));
  await find({ text: /cannot be reached: .*refused/ });
});

test('closing amid a download is silent, ends the workers and the connections, and frees the window', () =>
  assert_freed(async () => {
    await start(server.serve('news', rss('News', 'Rain')));
    await read('Rain');
    await find({ text: 'About Rain' });
    server.hold('news', NEWER);
    await reader().add_feed(server.hold('more', NEWER).url);
    await click({ role: 'button', name: 'Refresh All' });
    await until(() => server.open === 2);
    ok(workers().length > 0);
    const closing = window();
    await close(closing);
    await until(() => server.open === 0 && workers().length === 0);
    equal(
      saved().sources.map(({ read }) => read),
      [[[0, 0]], []],
    );
    return closing;
  }));

test(
  'so is closing amid a parse, which leaves no half of a file',
  () =>
    assert_freed(async () => {
      await start();
      const item = `<item><description>${'&lt;b&gt;a&lt;/b&gt;'.repeat(100)}</description></item>`;
      await reader().add_feed(server.serve('large', `<rss><channel>${item.repeat(5000)}</channel></rss>`));
      const file = entries_file();
      // The worker starts once all is downloaded, and parses for some seconds.
      await eventually(() => !reader().refresh || workers().some(({ ticks }) => ticks > 40));
      const closing = window();
      await close(closing);
      await until(() => server.open === 0 && workers().length === 0);
      ok(
        !GLib.file_test(file.get_path(), GLib.FileTest.EXISTS) ||
          JSON.parse(text_of(file)).entries.length === 1,
      );
      equal(saved().sources.length, 1);
      return closing;
    }),
  { timeout: 60_000 },
);
