import { Gio, GLib, Gtk } from 'xfc-gjs';
import {
  assert_named,
  choose,
  click,
  drag,
  equal,
  find,
  find_all,
  ok,
  press,
  test,
  type,
  until,
} from 'xfc-gjs/testing';
import { rss } from '../support/feed-server.js';
import {
  add,
  eventually,
  in_tree,
  listed,
  photograph,
  read,
  reader,
  refresh,
  row,
  saved,
  server,
  start,
  tree,
  window,
  workers,
} from '../support/feeds.js';
import { file_with, text_of } from '../support/files.js';

const has_soup = () => text_of(Gio.File.new_for_path('/proc/self/maps')).includes('libsoup');

/** Makes a script the default for links and files. Gives the file in which it notes each. */
function install_browser() {
  const opened = file_with('', 'opened');
  const script = file_with(`echo "$1" >> '${opened.get_path()}'\n`, 'browser').get_path();
  const [applications, config] = [`${GLib.get_user_data_dir()}/applications`, GLib.get_user_config_dir()];
  for (const folder of [applications, config]) GLib.mkdir_with_parents(folder, 0o700);
  const entry = `[Desktop Entry]\nType=Application\nName=Browser\nExec=sh ${script} %u\n`;
  GLib.file_set_contents(`${applications}/browser.desktop`, entry);
  const kinds = ['x-scheme-handler/http', 'x-scheme-handler/file', 'text/plain'];
  const defaults = kinds.map((kind) => `${kind}=browser.desktop\n`).join('');
  GLib.file_set_contents(`${config}/mimeapps.list`, `[Default Applications]\n${defaults}`);
  return opened;
}

// This must come first, since a library is loaded for good.
test('it starts empty, with no worker and no libsoup until a feed is added', async () => {
  await start();
  await find({ text: 'No Feeds Yet' });
  await press('ctrl+r');
  equal([has_soup(), workers(), server.requests], [false, [], []]);
  assert_named(window());
  await photograph('empty');

  await click({ role: 'button', name: 'Add Feed…' });
  await type('no address\n', { label: 'Address of an RSS or Atom Feed' });
  ok(!(await find({ role: 'button', name: 'Add' })).sensitive);
  await press('ctrl+a');
  await type(`${server.serve('news', rss('News', 'Rain', 'Sun'))}\n`);
  await listed('Rain', 'Sun');
  equal([has_soup(), tree()], [true, { News: 2 }]);

  await add(`${server.url('news')}#top`);
  await find({ text: '“News” is there already' });
  equal(server.requests.length, 1);
});

test('entries are read, marked, searched and filtered', async () => {
  await start(server.serve('news', rss('News', 'Rain', 'Sun', 'Ünïcode (1+1)')));
  await read('Sun');
  await find({ text: 'About Sun' });
  await until(() => find_all(in_tree('2')).length === 2);
  assert_named(window());
  await photograph('reading');
  await press('ctrl+m');
  equal(tree(), { News: 3 });
  await press('ctrl+j');
  await find({ text: 'About Ünïcode (1+1)' });

  await press('ctrl+f');
  await type('ABOUT üNÏ (1+');
  await listed('Ünïcode (1+1)');
  await type('x');
  await find({ text: 'No Results Found' });
  await press('Escape');
  await listed('Rain', 'Sun', 'Ünïcode (1+1)');

  await read('Rain');
  await press('ctrl+u');
  await listed('Rain', 'Sun');
  await choose('Main Menu', 'Mark All as Read');
  await find({ text: '1 entry marked as read' });
  equal(tree(), { News: 0 });
  await click({ role: 'button', name: 'Undo' });
  await until(() => tree().News === 1);
});

test('a refresh keeps the marks, the selection and old entries, and asks only for what has changed', async () => {
  await start(server.serve('news', rss('News', 'Rain', 'Sun'), { ETag: '"one"' }));
  await read('Rain');
  server.serve('news', '', { status: '304 Not Modified' });
  await refresh();
  ok(server.requests[1].toLowerCase().includes('if-none-match: "one"'));

  server.serve(
    'news',
    rss('News', 'Snow', 'Hail', 'Rain', 'Fog').replace('>Rain</title', '>Rain at Last</title'),
  );
  await refresh();
  await listed('Snow', 'Hail', 'Rain at Last', 'Fog', 'Sun');
  await row('Rain at Last');
  equal([window().entries.list.entry.title, tree()], ['Rain at Last', { News: 4 }]);
});

test('feeds and folders are renamed, dragged, removed and brought back', async () => {
  await start(server.serve('a', rss('Art', 'Paint')), server.serve('b', rss('Books', 'Print', 'Bind')));
  await press('ctrl+shift+n');
  await until(() => window().get_focus() instanceof Gtk.Text);
  await type('Culture\n');
  await drag(in_tree('Books'), in_tree('Culture'));
  equal(tree(), { Art: 1, Culture: { Books: 2 } });
  await drag(in_tree('Art'), in_tree('Books'), { at: 'top' });
  equal(Object.keys(tree().Culture), ['Art', 'Books']);
  await drag(in_tree('Art'), in_tree('All Feeds'), { at: 'top' });
  equal(tree(), { Culture: { Books: 2 }, Art: 1 });

  await click(in_tree('Books'), { button: 'right' });
  await listed('Print', 'Bind');
  await choose('Rename');
  await until(() => window().get_focus() instanceof Gtk.Text);
  await type('Library\n');
  await until(() => find_all({ text: / · Library$/ }).length === 2);
  await click(in_tree('Culture'));
  await press('Delete');
  await find({ text: '“Culture” removed' });
  await listed('Paint');
  await photograph('undo');
  await click({ role: 'button', name: 'Undo' });
  await find(in_tree('Library'));
  await listed('Print', 'Bind', 'Paint');
  await reader().store.flush();
  equal(
    saved().sources.map(({ name, title }) => name || title),
    ['Culture', 'Art'],
  );
});

test('four feeds are fetched at a time, with progress, and Cancel keeps what has come', async () => {
  const feeds = [...'abcdef'].map((name) => server.hold(name, rss(name, `From ${name}`)));
  await start();
  for (const { url } of feeds) await reader().add_feed(url);
  await until(() => server.requests.length === 4);
  await find({ text: '0 of 6 feeds' });
  feeds[0].release();
  await eventually(() => server.requests.length === 5);
  await find({ text: '1 of 6 feeds' });
  await listed('From a');
  ok((await find({ type: Gtk.ProgressBar })).fraction >= 1 / 6);
  await photograph('refreshing');

  await click({ role: 'button', name: 'Cancel' });
  await until(() => server.open === 0 && find_all({ type: Gtk.ProgressBar }).length === 0);
  equal([server.requests.length, reader().library.root.feeds.filter(({ problem }) => problem)], [5, []]);
  for (const { release } of feeds) release();
  await refresh();
  equal(reader().library.root.unread, 6);
});

test("a feed's text stays text, nothing in it is fetched, and only a web link opens", async () => {
  const opened = install_browser();
  await until(() => Gio.AppInfo.get_default_for_uri_scheme('http')?.get_name() === 'Browser');
  const marked = '<b>A</b> & _b';
  const escaped = marked.replace('&', '&amp;').replaceAll('<', '&lt;');
  const html = `<p>One &lt;i&gt;<img src="${server.url('pixel')}"></p><script>two</script><p>Three</p>`;
  await start(
    server.serve(
      'deep/feed',
      `<rss><channel><title>${escaped}</title>
      <item><title>${escaped}</title><link>../post?a=1&amp;b</link><description><![CDATA[${html}]]></description></item>
      <item><title>Local</title><link>${opened.get_uri()}</link><description>On the disk</description></item>
    </channel></rss>`,
    ),
  );
  await read('Local');
  await find({ text: 'On the disk' });
  await press('ctrl+b');
  equal(find_all({ name: 'Open in Browser' }), []);

  await read(marked);
  await find({ text: 'One <i>\n\nThree' });
  equal(find_all({ text: marked }).length, 3);
  await click({ role: 'button', name: 'Open in Browser' });
  await until(() => text_of(opened));
  equal([text_of(opened), server.requests.length], [`${server.url('post?a=1&b')}\n`, 1]);

  await click(in_tree(marked));
  await press('Delete');
  await find({ text: `“${marked}” removed` });
});

test(
  'a feed of 20 MB is shown to its last entry, and searched',
  async () => {
    const names = Array.from({ length: 2500 }, (_, index) => `Entry ${index}.`);
    await start();
    await reader().add_feed(
      server.serve('large', rss('Large', ...names).replaceAll('</description>', `${' word'.repeat(1600)}$&`)),
    );
    await until(() => window().entries.list.get_shown().length === 2500, { timeout: 100_000 });
    await read('Entry 0.');
    await press('End');
    await find({ text: /^About Entry 2499\./ });
    await press('ctrl+f');
    await type('word 1234.');
    await listed('Entry 1234.');
  },
  { timeout: 120_000 },
);

test('an endless paragraph is broken up and cut short, and does not hang the window', async () => {
  await start(server.serve('news', rss('News', 'Solid').replace('About Solid', 'x'.repeat(300_000))));
  await read('Solid');
  const { text } = (await find({ text: /x…$/, type: Gtk.TextView })).buffer;
  equal([text.indexOf('\n'), text.replaceAll('\n', '').length], [3050, 100_001]);
});

test('the menu has the shortcuts and About', async () => {
  await start();
  await choose('Main Menu', 'Keyboard Shortcuts');
  await find({ text: 'Next Unread' });
  await press('Escape');
  await choose('Main Menu', 'About Feeds');
  await find({ text: 'Legal' });
});
