// Popular npm packages, as a program in TypeScript uses them. Each case bears the name of its package.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import axios, { isAxiosError } from 'axios';
import { addMonths, format, formatDistance } from 'date-fns';
import { de } from 'date-fns/locale/de';
import { gunzipSync, gzipSync, strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { produce } from 'immer';
import ky, { HTTPError } from 'ky';
import { marked } from 'marked';
import { micromark } from 'micromark';
import { customAlphabet, nanoid } from 'nanoid';
import PQueue from 'p-queue';
import qs from 'qs';
import Turndown from 'turndown';
import { v4, v5, v7, validate, version } from 'uuid';
import YAML from 'yaml';
import { z } from 'zod';
import { input, show } from '../support/oracle-cases.js';

interface Echo {
  method: string;
  url: string;
  body: string;
  headers: Record<string, string>;
}

const origin = input['origin'] ?? '';
const essence = ({ method, url, body, headers }: Echo): unknown[] => [
  method,
  url,
  body,
  headers['content-type'],
];
const MARKDOWN = '# Zażółć &copy;\n\n*a* [b](http://example.org/é) <c@example.org>\n\n- `d`\n';

await show('zod', () => {
  const Feed = z.object({ url: z.url(), icon: z.base64(), count: z.coerce.number().int() });
  const good: z.infer<typeof Feed> = Feed.parse({
    url: 'https://bücher.example/a',
    icon: 'YQ==',
    count: '3',
  });
  return [good, Feed.safeParse({ url: 'a b', icon: '?', count: 0.5 }).error?.issues];
});

await show('uuid', () => [
  [v4(), v7()].map((id) => [validate(id), version(id)]),
  v4() === v4(),
  v5('é', v5.URL),
]);

await show('nanoid', () => [/^[\w-]{21}$/.test(nanoid()), nanoid() === nanoid(), customAlphabet('a', 3)()]);

await show('ky', async () => [
  essence(
    await ky
      .post(`${origin}/echo`, { json: { a: 'é' }, searchParams: { q: 'a b' }, timeout: false })
      .json<Echo>(),
  ),
  await ky(`${origin}/reply?status=404`, { timeout: false }).catch(
    (error) => error instanceof HTTPError && error.response.status,
  ),
]);

await show('axios', async () => [
  essence((await axios.put<Echo>(`${origin}/echo`, { a: 'é' }, { params: { q: [1, 2] } })).data),
  await axios(`${origin}/reply?status=500&body=no`).catch(
    (error) => isAxiosError<string>(error) && [error.status, error.response?.data],
  ),
  await axios(`${origin}/silent`, { signal: AbortSignal.abort() }).catch((error) => axios.isCancel(error)),
]);

await show('date-fns', () => [
  format(addMonths(new Date(2024, 0, 31), 1), 'PPPP', { locale: de }),
  formatDistance(0, 1e9),
]);

await show('yaml', () =>
  [YAML.parse('a: &x [1, é]\nb: *x\nc: !!binary YWI=') as unknown, YAML.stringify({ a: { b: 'c\nd' } })].map(
    (value) =>
      typeof value === 'string'
        ? value
        : Object.values(value as Record<string, Iterable<unknown>>).map((each) => [...each]),
  ),
);

await show('marked', () => marked(MARKDOWN));

await show('micromark', () => micromark(MARKDOWN));

await show('turndown', () => new Turndown().turndown('<h1>a &copy;</h1><ul><li><b>c</b><li>d</ul>'));

await show('fflate', () => {
  const bytes = strToU8(MARKDOWN.repeat(9));
  const packed = gzipSync(bytes, { mtime: 0 });
  return [packed, strFromU8(gunzipSync(packed)), Object.keys(unzipSync(zipSync({ 'é.md': bytes })))];
});

await show('@noble/hashes', () => [bytesToHex(sha256(utf8ToBytes('é'))), randomBytes(16).length]);

await show('p-queue', async () => {
  const [queue, order] = [new PQueue({ concurrency: 1, autoStart: false }), [] as number[]];
  const jobs = [1, 3, 2].map((priority) => queue.add(() => order.push(priority), { priority }));
  const cancelled = queue
    .add(() => order.push(0), { signal: AbortSignal.abort() })
    .catch((error: Error) => error.name);
  queue.start();
  return [await Promise.all([...jobs, cancelled]), order];
});

await show('immer', () => {
  const before = { list: [1], other: {} };
  const after = produce(before, ({ list }) => void list.push(2));
  return [before, after, before.other === after.other, Object.isFrozen(after.list)];
});

await show('qs', () => [qs.parse('a[b][]=1&c=%C3%A9'), qs.stringify({ a: { b: ['é', 2] } })]);
