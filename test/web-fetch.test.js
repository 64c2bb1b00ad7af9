import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { compare_with_node } from './support/oracle.js';
import { start_web_server, without_proxy } from './support/web-server.js';

process.env = without_proxy();

test('fetch() behaves as in Node', async (t) => {
  const [{ origin }, { origin: other }] = [await start_web_server(t), await start_web_server(t)];
  await compare_with_node(t, join(root, 'test/web/fetch.js'), { origin, other });
});
