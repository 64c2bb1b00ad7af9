// The benchmarks that need a server. It runs in this process, which so must not block while a program runs.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { large_feed } from './large-feed.js';
import { ours, plain } from './peers.js';
import { compare } from './report.js';

/** @import { RequestListener } from 'node:http' */
/** @import { Trial } from './report.js' */

const MEGABYTE = Buffer.alloc(1e6, 'x');

/**
 * @param {NodeJS.ProcessEnv} env
 * @returns {Promise<void>}
 */
export function downloads(env) {
  const [theirs, own] = [plain('fetch'), ours('fetch')];

  /** @type {RequestListener} */
  const answer = ({ url = '' }, response) => {
    const megabytes = Number(url.slice(1));
    response.setHeader('content-length', megabytes * MEGABYTE.length);
    Readable.from(Array(megabytes).fill(MEGABYTE)).pipe(response);
  };

  return with_server(answer, async (origin) => {
    /** @type {(command: string[], megabytes: number, way: string) => Trial} */
    const download = (command, megabytes, way) => async () => {
      const [size, ...figures] = await figures_of([...command, `${origin}/${megabytes}`, way], env);
      return size === megabytes * MEGABYTE.length ? figures : [];
    };
    for (const way of ['streamed', 'whole']) {
      const measures = [
        { title: `Fetch 100 MB, ${way}`, limit: 1.25 },
        { title: 'Its peak memory', unit: 'MB' },
      ];
      await compare(measures, { libsoup: download(theirs, 100, way), fetch: download(own, 100, way) }, 21);
    }
    const measures = [
      { title: 'Stream ten times as much' },
      { title: 'Peak memory, streaming ten times as much', unit: 'MB', limit: 1.25 },
    ];
    const sizes = { '100 MB': download(own, 100, 'streamed'), '1,000 MB': download(own, 1000, 'streamed') };
    await compare(measures, sizes, 5);
  });
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @param {string} folder where the reader may keep its data
 * @returns {Promise<void>}
 */
export function feed_wait(env, folder) {
  const [command, feed] = [ours('feed-wait'), large_feed()];
  const measures = [
    { title: 'Fetch, parse, show and save a feed of 20 MB' },
    { title: 'The longest wait of input during that feed', most: 50 },
  ];
  return with_server(
    (_request, response) => void response.end(feed),
    (origin) => {
      const feeds = () =>
        figures_of([...command, origin], { ...env, XDG_DATA_HOME: mkdtempSync(join(folder, 'data-')) });
      return compare(measures, { feeds }, 7);
    },
  );
}

/**
 * @param {RequestListener} answer
 * @param {(origin: string) => Promise<void>} work
 * @returns {Promise<void>}
 */
async function with_server(answer, work) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await work(`http://127.0.0.1:${port}`).finally(() => server.close());
}

/**
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} env
 * @returns {Promise<number[]>}
 */
async function figures_of([file = '', ...args], env) {
  const options = { env: { ...env, GIO_USE_PROXY_RESOLVER: 'dummy' }, timeout: 120_000 };
  const { stdout } = await promisify(execFile)(file, args, options);
  return stdout.trim().split(' ').map(Number);
}
