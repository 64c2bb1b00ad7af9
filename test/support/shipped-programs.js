import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { until } from '../../scripts/desktop.js';
import { succeed } from './installing.js';
import { User } from './user.js';
import { listen } from './web-server.js';

const FEED = '<rss><channel><title>Tides</title><item><title>High water</title></item></channel></rss>';

/**
 * Has an installed feed reader in German fetch a feed, which its worker parses and saves under `data`. `command_for`
 * gives the command with an option.
 */
export async function read_a_feed(desktop, context, command_for, data, picture, env = {}) {
  assert.match(
    succeed(command_for('--help'), { env: { ...desktop.env, ...env } }),
    /Liest RSS- und Atom-Feeds/,
  );
  const server = createServer((request, response) => response.end(FEED));
  const url = `http://127.0.0.1:${await listen(context, server)}/`;
  const user = new User(desktop, command_for(`--add=${url}`), context, { env });
  const entries = join(data, 'org.example.Feeds/entries');
  const saved = await until(
    () => existsSync(entries) && readdirSync(entries).find((name) => /^[\w-]+\.json$/.test(name)),
    'the entries',
  );
  assert.match(readFileSync(join(entries, saved), 'utf8'), /High water/);
  await user.photograph('Feeds', picture);
  await user.press('Feeds', 'ctrl+q');
  assert.equal(await user.exit, 0, user.complaints);
  assert.doesNotMatch(user.complaints, /CRITICAL|JS ERROR/);
}
