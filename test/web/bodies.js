// Blobs, forms, streams, headers, requests and responses without a network. The results must be those of Node.
import { attempt, show } from '../support/oracle-cases.js';

const URL_A = 'http://127.0.0.1/a';
const bytes_of = (text) => new TextEncoder().encode(text);

/** Shows the result of each of `works`. */
const show_all = (name, ...works) =>
  show(name, async () => {
    const results = [];
    for (const work of works) results.push(await attempt(work));
    return results;
  });

async function all_of(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return chunks;
}

const blob_facts = async (blob) => [
  String(blob),
  blob.size,
  blob.type,
  blob.name,
  new Uint8Array(await blob.arrayBuffer()),
];
const form_facts = (form) =>
  Promise.all(
    [...form].map(async ([name, value]) => [
      name,
      typeof value === 'string' ? value : await blob_facts(value),
    ]),
  );

await show_all(
  'a Blob is made of copies of its parts',
  () => blob_facts(new Blob()),
  () =>
    blob_facts(
      new Blob(['é\0\ud800', 1, null, new Blob(['b']), new Uint16Array([1, 2, 3]).subarray(1)], {
        type: 'A/B',
      }),
    ),
  () => blob_facts(new Blob(['a'], { type: 'é' })),
  () => blob_facts(new Blob(['a\r\nb\n'], { endings: 'native' })),
  () => new Blob('text'),
  () => new Blob(null),
  async () => {
    const bytes = new Uint8Array([1]);
    const blob = new Blob([bytes]);
    bytes[0] = 2;
    (await blob.bytes())[0] = 3;
    (await all_of(blob.stream()))[0][0] = 4;
    return blob.bytes();
  },
  () => new Blob([new Uint8Array([0xef, 0xbb, 0xbf, 0xc3]), new Uint8Array([0xa9, 0, 0xff])]).text(),
  async () => new Blob(await all_of(new Blob([new Uint8Array(200_000), 'a']).stream())).size,
);

await show_all(
  'slices of a Blob',
  ...[[], [2], [-2], [1, 5, 'a/b'], [4, 2], [-99, 99], [2, -3], [9]].map(
    (range) => () => blob_facts(new Blob(['ab', 'cd', 'ef'], { type: 'x/y' }).slice(...range)),
  ),
);

await show_all(
  'a File',
  () => blob_facts(new File(['a'], 'é/b', { type: 'a/b' })),
  () => [new File([], 'a', { lastModified: 5 }).lastModified, new File([], 'a') instanceof Blob],
  () => new File([]),
);

await show_all(
  'a FormData keeps its fields in order',
  () => {
    const form = new FormData();
    for (const [name, value] of ['a1', 'b2', 'a3', 'c4', 'b5', 'd6']) form.append(name, value);
    form.set('b', 7);
    form.set('e', new Blob(['x']));
    form.append('f', new File(['y'], 'old', { type: 'a/b' }), 'new');
    form.delete('c');
    return Promise.all([
      form_facts(form),
      form.get('a'),
      form.getAll('a'),
      form.get('c'),
      form.has('d'),
      [...form.keys()],
    ]);
  },
  () => new FormData().append('a'),
  () => new FormData().append('a', 'b', 'name'),
  () => new FormData({}),
);

await show_all(
  'Headers',
  ...[
    { B: ' 1\t', a: 2, constructor: '\n3\r', _: '\xa0' },
    [
      ['a', '1'],
      ['Set-Cookie', 'x'],
      ['A', '2'],
      ['set-cookie', 'y'],
      ['cookie', 'p'],
      ['cookie', 'q'],
    ],
    new Map([['a', 'b']]),
    new Headers({ a: 'b' }),
    [['a']],
    ['ab'],
    { '': 'a' },
    { 'a b': 'c' },
    { a: 'b\nc' },
    { a: 'Ā' },
    null,
    'a',
  ].map((init) => () => [...new Headers(init)]),
  () => {
    const [headers, seen] = [new Headers({ a: '1', b: '2' }), []];
    const copy = new Headers(headers);
    headers.append('A', '3');
    headers.set('c', '4');
    headers.delete('B');
    headers.forEach((value, name) => seen.push(name, value));
    return [
      seen,
      [...copy.values()],
      headers.get('b'),
      headers.has('C'),
      headers.get('toString'),
      String(headers),
    ];
  },
  () => new Headers().get('a b'),
);

const REQUEST =
  'url method redirect cache credentials mode integrity keepalive referrer referrerPolicy destination duplex';
const request_facts = async (request) => [
  REQUEST.split(' ').map((name) => request[name]),
  [...request.headers],
  request.signal.aborted,
  await request.text(),
];

await show_all(
  'a Request',
  ...[
    undefined,
    { method: 'post', body: 'a', redirect: 'manual', cache: 'reload', credentials: 'omit', keepalive: true },
    { method: 'patch', body: new URLSearchParams('a=b'), signal: AbortSignal.abort() },
    { body: 'a' },
    { method: 'HEAD', body: '' },
    { method: 'POST', body: new ReadableStream() },
    { method: 'connect' },
    { redirect: 'never' },
    { mode: 'navigate' },
    { signal: {} },
    'text',
  ].map((init) => () => request_facts(new Request(`${URL_A}/../b c#d`, init).clone())),
  async () => {
    const first = new Request(URL_A, { method: 'PUT', body: 'a', headers: { b: 'c' } });
    const second = new Request(first, { headers: { d: 'e' } });
    return [
      first.bodyUsed,
      await request_facts(second),
      attempt(() => new Request(first)),
      attempt(() => first.clone()),
    ];
  },
  () => {
    const controller = new AbortController();
    const request = new Request(new Request(URL_A, { signal: controller.signal }));
    const apart = new Request(request, { signal: null });
    let reason;
    request.signal.addEventListener('abort', () => (reason = request.signal.reason));
    controller.abort('mine');
    return [reason, request.signal === controller.signal, apart.signal.aborted];
  },
);

async function response_facts(response) {
  const { type, url, status, statusText, ok, redirected, headers, body } = response;
  const facts = [type, url, status, statusText, ok, redirected, [...headers], body === null];
  return [...facts, await response.text(), response.bodyUsed, attempt(() => headers.set('a', 'b'))];
}

await show_all(
  'a Response',
  ...[
    () => new Response(),
    () => new Response('é', { status: 404, statusText: 'Gone', headers: { a: 'b' } }),
    () => new Response(new Blob(['a'], { type: 'a/b' })).clone(),
    () => new Response(5),
    () => new Response('', { status: 204 }),
    () => new Response(null, { status: 199 }),
    () => new Response(null, { statusText: 'a\n' }),
    () => new (class extends Response {})('derived'),
    () => Response.json({ a: 'é' }, { status: 201 }),
    () => Response.json(null, { headers: { 'content-type': 'a/b' } }),
    () => Response.json(undefined),
    () => Response.redirect(URL_A),
    () => Response.redirect(URL_A, 308).clone(),
    () => Response.redirect(URL_A, 200),
    () => Response.redirect('/a'),
    () => Response.error(),
  ].map((make) => () => response_facts(make())),
);

await show_all(
  'a body is read once',
  async () => {
    const response = new Response('a');
    return [
      await response.text(),
      await attempt(() => response.json()),
      response.body.locked,
      attempt(() => response.clone()),
    ];
  },
  async () => {
    const response = new Response('a');
    const reader = response.body.getReader();
    const while_locked = [response.bodyUsed, await attempt(() => response.text())];
    reader.releaseLock();
    return [while_locked, await response.text()];
  },
  async () => {
    const response = new Response('a');
    await response.body.cancel();
    return [
      response.bodyUsed,
      await attempt(() => response.text()),
      attempt(() => new Response(response.body)),
    ];
  },
  async () => {
    const stream = ReadableStream.from([bytes_of('a'), bytes_of('b')]);
    const response = new Response(stream);
    const is_same = response.body === stream;
    const clone = response.clone();
    return [is_same, response.bodyUsed, await response.text(), clone.bodyUsed, await clone.text()];
  },
  () => new Response(ReadableStream.from(['text'])).text(),
  () => new Response(new ReadableStream({ pull: (output) => output.error('mine') })).text(),
);

const typed = (body, type) => new Response(body, { headers: { 'content-type': type } });
const multipart = (...lines) =>
  typed(lines.join('\r\n'), 'Multipart/Form-Data; boundary="B"').formData().then(form_facts);

await show_all(
  'a body in each form',
  () => new Response('\ufeff{"a":1}').json(),
  () => new Response('{').json(),
  () => new Response().json(),
  () => new Response('é').bytes(),
  async () => (await new Response(new Uint8Array(9).subarray(2, 5)).arrayBuffer()).byteLength,
  ...['Text/HTML; Charset=UTF-8', 'a/b, c/d', 'nonsense'].map(
    (type) => () => typed('a', type).blob().then(blob_facts),
  ),
  () => typed('?a=%C3%A9+b&c', 'application/x-www-form-urlencoded').formData().then(form_facts),
  () => typed('a=b', 'text/plain').formData(),
  () => new Response(new FormData()).formData().then(form_facts),
);

await show_all(
  'multipart bodies',
  () => multipart('--B', 'content-disposition: form-data; name="a%22"', '', 'é', '', '--B--', ''),
  () => multipart('--B', 'Content-Disposition: form-data; name="a"; filename="é;b"', '', '', '--B--'),
  () =>
    multipart(
      '--B',
      'Content-Disposition: form-data; name="a"; filename="b"',
      'Content-Transfer-Encoding: base64',
      '',
      'YWJj',
      '--B--',
    ),
  () => multipart('--B', 'Content-Disposition: form-data; name="a"', '', 'cut off'),
  () => multipart('--B', 'Content-Type: a/b', '', 'nameless', '--B--'),
  () => multipart('nothing'),
  () => typed('--B--', 'multipart/form-data').formData(),
);

await show_all(
  'streams',
  async () => {
    const written = [];
    await ReadableStream.from([1, 2, 3])
      .pipeThrough(new TransformStream({ transform: (number, output) => output.enqueue(number * 2) }))
      .pipeTo(
        new WritableStream(
          { write: (number) => void written.push(number) },
          new CountQueuingStrategy({ highWaterMark: 1 }),
        ),
      );
    return written;
  },
  () => Promise.all(ReadableStream.from(['a', 'b']).tee().map(all_of)),
  () => new ReadableStream().pipeTo(new WritableStream(), { signal: AbortSignal.abort() }),
  () =>
    all_of(
      ReadableStream.from([...bytes_of('\ufeffé😀'), 0xc3].map((byte) => Uint8Array.of(byte))).pipeThrough(
        new TextDecoderStream(),
      ),
    ),
  () =>
    all_of(
      ReadableStream.from([Uint8Array.of(255)]).pipeThrough(new TextDecoderStream('utf-8', { fatal: true })),
    ),
  () => all_of(ReadableStream.from(['a\ud83d', '\ude00', '', '\ud83d']).pipeThrough(new TextEncoderStream())),
);
