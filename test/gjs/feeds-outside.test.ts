// How the feed reader meets the desktop: files, drops, launches, the bus and notifications.
import { DBus, Gio, Gtk } from 'xfc-gjs';
import {
  answer_file_dialog,
  choose,
  click,
  close,
  drag,
  equal,
  find,
  find_all,
  find_notification,
  ok,
  rejects,
  second_launch,
  show,
  test,
  until,
} from 'xfc-gjs/testing';
import { rss } from '../support/feed-server.js';
import {
  eventually,
  in_tree,
  listed,
  photograph,
  read,
  reader,
  refreshed,
  server,
  start,
  tree,
  window,
} from '../support/feeds.js';
import { file_with, new_folder, text_of } from '../support/files.js';

const outline = (name) =>
  `<outline text="${name}" xmlUrl="${server.serve(name, rss('Untitled', `From ${name}`))}"/>`;
const opml = (body) => file_with(`<opml version="2.0"><body>${body}</body></opml>`, 'feeds.opml');
const told = (text) => eventually(() => find_all({ text }));

test('OPML is imported by the dialog, with its folders and no feed twice, and Undo takes it out', async () => {
  await start(server.serve('Old', rss('Old', 'From Old')));
  const file =
    opml(`<outline text="Arts &amp; Crafts">${outline('Clay')}<outline text="Deep">${outline('Wool')}${outline('Clay')}</outline></outline>
    <outline text="Nothing New">${outline('Old')}</outline><outline text="Mine" xmlUrl="file:///nowhere"/>`);
  await choose('Main Menu', 'Import…');
  await answer_file_dialog(file);
  await told('2 feeds imported · 2 were there already · 1 has no web address');
  await refreshed();
  await find(in_tree('Wool'));
  equal(tree(), { Old: 1, 'Arts & Crafts': { Clay: 1, Deep: { Wool: 1 } } });
  await photograph('imported');
  await click({ role: 'button', name: 'Undo' });
  await listed('From Old');
  equal(tree(), { Old: 1 });
});

test('a dropped file is imported, a dropped link is added, and what is exported imports the same', async () => {
  await start();
  await drag([opml(`<outline text="Crafts">${outline('Clay')}</outline>`)], window());
  await told('1 feed imported');
  await drag([opml(`<outline text="Crafts">${outline('Wool')}</outline>`)], window());
  await eventually(() => reader().library.root.feeds.length === 2);
  await drag([Gio.File.new_for_uri(server.serve('news', rss('News', 'Rain')))], window());
  await listed('Rain');
  await refreshed();
  equal(tree(), { Crafts: { Clay: 1, Wool: 1 }, News: 1 });

  const file = new_folder().get_child('out.opml');
  await choose('Main Menu', 'Export…');
  await answer_file_dialog(file);
  await told('Feeds exported');
  ok(/"Crafts"[^]*"Wool"[^]*<\/outline>[^]*"News"/.test(text_of(file)));
  await drag([file], window());
  await told('0 feeds imported · 3 were there already');
});

test('a file that cannot be imported gets its reason, and changes nothing', async () => {
  await start();
  for (const [file, reason] of [
    [file_with('Milk\n', '<b>list.txt'), 'It is not an OPML file.'],
    [new_folder(), 'It is not an OPML file.'],
    [new_folder().get_child('missing'), /No such file/],
    [file_with(`<opml><body>${outline('Clay')}`), 'It is cut off before its end.'],
  ]) {
    await drag([file], window());
    await told(`“${file.get_basename()}” Cannot Be Imported`);
    await find({ text: reason });
    await click({ role: 'button', name: 'OK' });
  }
  equal([tree(), server.requests], [{}, []]);
});

test('a second launch adds its feeds to the first, and fails on a bad address', async () => {
  await start();
  const [art, books] = [server.serve('a', rss('Art', 'Paint')), server.serve('b', rss('Books', 'Print'))];
  equal((await second_launch(['--add', art, '--add', books.replace('http:', 'feed:')])).status, 0);
  await eventually(() => reader().library.root.unread === 2);
  equal((await second_launch(['--add', 'no address'])).status, 1);
  equal(tree(), { Art: 1, Books: 1 });
});

test('a second window shows what the first does', async () => {
  await start(server.serve('news', rss('News', 'Rain', 'Sun')));
  const first = window();
  await second_launch(['--new-window']);
  const second = await until(() => window() !== first && window().is_active && window());
  await read('Rain');
  await close(second);
  await until(() => find_all({ text: '1', within: first }).length === 2);
});

test('the bus adds and refreshes, and new entries are told while the window is not active', async () => {
  await start();
  const other = await show(new Gtk.Window());
  const Subscriptions = DBus.declare_interface('org.example.Feeds.Subscriptions', {
    methods: { Add: { in: ['s'], out: ['b'] }, Refresh: {} },
  });
  const proxy = await DBus.proxy(other, Subscriptions, 'org.example.Feeds', '/org/example/Feeds');
  const url = server.serve('news', rss('&lt;b&gt;News', 'Rain'));
  equal([await proxy.Add(url), await proxy.Add(url)], [true, false]);
  await rejects(proxy.Add('file:///nowhere'), /is not a web address/);
  await refreshed();
  await find_notification('1 New Entry');

  server.serve('news', rss('&lt;b&gt;News', 'Snow', 'Hail', 'Rain'));
  await proxy.Refresh();
  await refreshed();
  const notification = await find_notification('2 New Entries');
  equal(notification.body, '<b>News');
  notification.click();
  await until(() => window().is_active);
});
