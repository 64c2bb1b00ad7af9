// What the feed reader shows in the manual's picture.
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

const FOLDERS = {
  Outdoors: {
    Allotment: ['Beans before the frost', 'What the slugs left us', 'A year of compost'],
    'Harbour Notes': ['The new ferry timetable', 'Spring tides this weekend'],
    'Night Sky': [
      'Saturn at its brightest',
      'A first telescope',
      'Meteors in November',
      'The dark of the moor',
    ],
  },
  Kitchen: {
    'Slow Loaf': ['Rye, with patience', 'A starter that survives', 'Buns for a cold morning'],
    'One Pot': ['Five ways with a squash', 'Lentils, three days running'],
  },
  Software: {
    'Widget Weekly': ['Lists with a million rows', 'Who owns this connection?', 'A tour of the inspector'],
    'Typed Out': ['Types from your data'],
  },
};

const TEXT = `<p>Broad beans that go in now make short, sturdy plants by the new year, and flower some weeks before the blackfly arrives.</p>
  <p>Choose the bed that drains best. The seed minds cold much less than it minds standing in water.</p>
  <ul><li>Sow a thumb deep, in double rows.</li><li>Put a few spares at the end.</li><li>Net them until they are up.</li></ul>
  <p>After that there is nothing to do until March, which is the best thing about them.</p>`;

/**
 * Serves some feeds on 127.0.0.1, and subscribes a desktop's user to them.
 *
 * @param {NodeJS.ProcessEnv} env
 * @returns {Promise<import('node:http').Server>}
 */
export async function serve_sample_feeds(env) {
  /** @type {string[]} */
  const documents = [];
  const server = createServer(({ url = '' }, response) => response.end(documents[Number(url.slice(1))]));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());

  const sources = Object.entries(FOLDERS).map(([name, feeds]) => ({
    name,
    open: true,
    children: Object.entries(feeds).map(([title, entries]) => {
      const id = documents.length;
      const items = entries.map((entry, index) => {
        const date = new Date(
          Date.UTC(2025, 9, 28 - Math.ceil(id / 2) - 4 * index, 9, 30 - id),
        ).toUTCString();
        return `<item><title>${entry}</title><link>/</link><pubDate>${date}</pubDate><description><![CDATA[${TEXT}]]></description></item>`;
      });
      documents.push(`<rss><channel><title>${title}</title>${items.join('')}</channel></rss>`);
      return { id: String(id), url: `http://127.0.0.1:${port}/${id}`, name: '', title, read: [] };
    }),
  }));
  const folder = join(env['XDG_DATA_HOME'] ?? `${env['HOME']}/.local/share`, 'org.example.Feeds');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'subscriptions.json'), JSON.stringify({ version: 1, sources, removed: [] }));
  return server;
}
