import { click, close, equal, find, find_all, ok, press, test, until } from 'xfc-gjs/testing';
import { FeedsApplication } from '../../apps/feeds/application.ts';
import { settings } from '../../apps/feeds/model/settings.ts';
import coast from '../cases/feeds-version-1/entries/coast.json' with { type: 'text' };
import sample from '../cases/feeds-version-1/subscriptions.json' with { type: 'text' };
import { rss } from '../support/feed-server.js';
import {
  data,
  eventually,
  in_tree,
  listed,
  photograph,
  read,
  reader,
  refresh,
  refreshed,
  saved,
  server,
  start,
  subscriptions,
  tree,
  window,
} from '../support/feeds.js';
import { file_with, text_of } from '../support/files.js';

const entries = data.get_child('entries');

function install(files = {}) {
  entries.make_directory_with_parents(null);
  const all = {
    'subscriptions.json': sample,
    'entries/coast.json': coast,
    'entries/gone.json': coast,
    ...files,
  };
  for (const [name, text] of Object.entries(all))
    file_with(text.replaceAll('http://127.0.0.1:PORT/', server.url('')), name, data);
  settings.set('auto_refresh', false);
}

test('data of version 1 is read, and written back the same', async () => {
  install();
  const before = saved();
  await start();
  await read('Sun');
  await find({ text: 'Warm.\n\nAnd dry.' });
  equal(tree(), { Weather: { 'The Coast': 1 }, Shut: { 'My Hills': 0 } });
  equal([find_all(in_tree('The Coast')).length, find_all(in_tree('My Hills')).length], [1, 0]);
  equal([server.requests, entries.get_child('gone.json').query_exists(null)], [[], false]);

  await press('ctrl+m', 'ctrl+m');
  await reader().store.flush();
  equal(saved(), { ...before, removed: [] });
});

test('a start refreshes, and a change just before the end is there at the next', async () => {
  install();
  settings.set('auto_refresh', true);
  server.serve('coast', rss('The Coast', 'Snow', 'Rain', 'Sun'));
  server.serve('hills', rss('The Hills'));
  await start();
  await listed('Snow', 'Rain', 'Sun');
  await refreshed();

  // With no close check, as at a signal or a logout.
  reader().library.mark([...reader().library.root.feeds[0].entries.values()], true);
  const application = FeedsApplication.get();
  const ended = new Promise((resolve) => application.signal_shutdown().connect(resolve));
  application.quit();
  await ended;
  settings.set('auto_refresh', false);
  await start();
  await listed('Snow', 'Rain', 'Sun');
  equal(tree().Weather, { 'The Coast': 0 });
});

for (const [kind, text, message] of [
  ['that is cut short', sample.slice(0, 100), /subscriptions\.json is damaged/],
  ['that names a file elsewhere', sample.replace('"gone"', '"../subscriptions"'), /is damaged/],
  ['of a newer version', '{"version":2}', /subscriptions\.json is from a newer version/],
])
  test(`a list ${kind} is told of and left alone`, async () => {
    install({ 'subscriptions.json': text });
    const before = text_of(subscriptions);
    await start();
    await find({ text: message });
    await photograph('unreadable');
    await press('ctrl+shift+n');
    ok(
      await reader()
        .add_feed(server.url('news'))
        .then(
          () => false,
          () => true,
        ),
    );
    await reader().store.flush();
    equal([text_of(subscriptions), tree()], [before, {}]);

    subscriptions.delete(null);
    await click({ role: 'button', name: 'Try Again' });
    await find({ text: 'No Feeds Yet' });
  });

test('damaged entries are told of on their feed, and keep their file and their marks', async () => {
  install({ 'entries/coast.json': '{"version":1,"entries":[{"key":1}]}' });
  server.serve('coast', rss('The Coast', 'Snow'));
  server.serve('hills', rss('The Hills', 'Wind'));
  await start();
  await eventually(() => find_all({ text: /coast\.json is damaged/ }));
  await refresh();
  await listed('Wind');
  await find({ text: /coast\.json is damaged/ });
  await reader().store.flush();
  equal(text_of(entries.get_child('coast.json')), '{"version":1,"entries":[{"key":1}]}');
  equal(saved().sources[0].children[0].read, [[0, 0]]);
});

test('a failed save is told, holds up the close, and is made up for', async () => {
  install();
  await start();
  await listed('Rain', 'Sun');
  file_with('{"version":2}', 'subscriptions.json', data);
  await read('Rain');
  await find({ text: 'Your changes are not saved' });
  await find({ text: /newer version/ });
  await photograph('unsaved');
  await close(window());
  await find({ text: 'Close Without Saving?' });
  await click({ role: 'button', name: 'Cancel' });
  equal(saved(), { version: 2 });

  subscriptions.delete(null);
  await close(window());
  await until(() => subscriptions.query_exists(null));
  equal(saved().sources[0].children[0].read, [[0, 1]]);
});
