// The feed reader as a process of its own. The tests of its window are in test/gjs.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Desktop, until } from '../scripts/desktop.js';
import { build, folder_with, xfc } from './support/programs.js';
import { User } from './support/user.js';
import { listen, without_proxy } from './support/web-server.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

test('closed amid a download, it ends in silence with the feed of --add saved', async (context) => {
  let connection;
  const server = createServer((request, response) => {
    response.write('<rss><channel>');
    connection = request.socket;
  });
  const url = `http://127.0.0.1:${await listen(context, server)}/news`;
  const data = folder_with();
  const user = new User(desktop, build('apps/feeds/main.ts'), context, {
    args: ['--add', url],
    env: without_proxy({ XDG_DATA_HOME: data }),
  });
  await until(() => connection, 'the request');
  await user.close('Feeds');
  await user.sees_it_exit();
  await until(() => connection.destroyed, 'the end of the connection');
  const { sources } = JSON.parse(readFileSync(join(data, 'org.example.Feeds/subscriptions.json'), 'utf8'));
  assert.deepEqual(
    sources.map((feed) => feed.url),
    [url],
  );
});

test("its texts are marked, its workers' too", () => {
  const file = join(folder_with(), 'feeds.pot');
  xfc(['pot', 'apps/feeds/main.ts', '-o', file]);
  const template = readFileSync(file, 'utf8');
  for (const text of ['No Feeds Yet', 'Next Unread', 'Its XML is malformed.'])
    assert.ok(template.includes(text), text);
});
