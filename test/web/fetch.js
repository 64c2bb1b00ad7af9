// Requests to the tests' server, whose results must be those of Node.
import { attempt, input, show } from '../support/oracle-cases.js';
import { at, bytes_of, each, failure_of, new_id, stream_of, tell, when } from './fetch-support.js';

/** What the server was sent, but for what differs by design or by chance. */
async function sent(url, init) {
  const { method, url: path, headers, body } = await (await fetch(url, init)).json();
  for (const name of ['user-agent', 'connection', 'accept-encoding']) delete headers[name];
  const boundary = /boundary=(.*)/.exec(headers['content-type'])?.[1];
  if (!boundary) return { method, path, headers, body };
  const is_measured = Number(headers['content-length']) === body.length;
  return { method, is_measured, parts: body.split(boundary) };
}

const echo = (init) => attempt(() => sent(at('echo'), init));
const post = (body, more) => echo({ method: 'POST', body, duplex: 'half', ...more });
const redirect = (status, location) => at('reply', { status, location });
const raw = (bytes) => at('raw', { bytes });

async function facts(url, init) {
  const response = await fetch(url, init);
  const { status, statusText, ok, type, redirected, body } = response;
  const headers = [...response.headers].filter(([name]) => name !== 'connection');
  const text = await attempt(() => response.text());
  return {
    status,
    statusText,
    ok,
    type,
    redirected,
    url: response.url,
    headers,
    is_null: body === null,
    text,
  };
}

const outcome = (url, init) => attempt(() => facts(url, init));

await show('a response has its status, headers and text', () =>
  each([200, 201, 404, 418, 500], (status) =>
    outcome(`${at('reply', { status, body: 'é\0😀', 'X-A': 'b' })}#part`),
  ),
);

await show('HEAD, 204, 205 and 304 have no body', async () => [
  await outcome(at('bytes', { size: 5 }), { method: 'HEAD' }),
  await each([204, 205, 304], (status) => outcome(at('reply', { status }))),
]);

await show('headers come as bytes, and cookies stay apart', async () => {
  const fields = 'B: caf\xc3\xa9\r\nSet-Cookie: a=1, b\r\nC: 1\r\nSet-Cookie: c=2\r\nc:  2\r\nD:';
  const { headers } = await fetch(raw(`HTTP/1.1 200 Fine by me\r\nConnection: close\r\n${fields}\r\n\r\n`));
  return [[...headers], headers.getSetCookie(), attempt(() => headers.set('a', 'b'))];
});

await show('odd but valid responses', () =>
  each(
    [
      'HTTP/1.0 200 OK\r\n\r\nuntil the end',
      'HTTP/1.1 200 \r\nConnection: close\r\nContent-Length: 0\r\n\r\n',
      'HTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\nHTTP/1.1 200 OK\r\nConnection: close\r\n\r\nlate',
      'HTTP/1.1 200 OK\r\nConnection: close\r\nTransfer-Encoding: chunked\r\n\r\n2;x=y\r\nab\r\nA\r\n0123456789\r\n0\r\nT: 1\r\n\r\n',
      'HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n\xef\xbb\xbfmarked \xff\xe2\x82',
    ],
    (bytes) => outcome(raw(bytes)),
  ),
);

await show('the path and the query are sent as the URL spells them', () =>
  each(['/a b/é/../%7e%2f%zz|[]', '?', '?a=%zz&b=é ^`{}#c', '//x;y'], async (rest) => {
    return (await sent(`${input.origin}/echo${rest}`)).path;
  }),
);

await show('methods', () =>
  each(['get', 'post', 'PUT', 'PATCH', 'delete', 'OPTIONS', 'PROPFIND', 'TRACE', 'a b'], async (method) => {
    const { method: seen, thrown } = await echo({ method });
    return seen ?? thrown;
  }),
);

await show('the headers that are added', () =>
  each(
    [
      {},
      { method: 'POST' },
      { method: 'PUT' },
      { method: 'DELETE' },
      { cache: 'no-store' },
      { cache: 'no-cache' },
      { headers: { 'If-None-Match': '"a"' } },
      {
        headers: {
          Accept: 'a/b',
          Cookie: 'a=1',
          Authorization: 'Basic YTpi',
          Empty: '',
          Utf8: 'caf\xc3\xa9',
        },
      },
    ],
    echo,
  ),
);

await show('a range is asked for without compression, and the agent can be named', async () => {
  const { headers } = await (
    await fetch(at('echo'), { headers: { Range: 'bytes=1-', 'User-Agent': 'mine' } })
  ).json();
  return [headers['accept-encoding'], headers['user-agent']];
});

await show('headers that would change the request are refused', () =>
  each(
    [
      { a: 'b\r\nInjected: 1' },
      { a: 'b\nc' },
      { a: 'b\0' },
      { a: 'b\x01' },
      { a: '€' },
      { 'a: b\r\nc': 'd' },
      { 'Transfer-Encoding': 'chunked' },
      { Upgrade: 'websocket' },
      { Connection: 'upgrade' },
      { Expect: '100-continue' },
      { 'Content-Length': '9' },
      { 'Content-Length': 'x' },
    ],
    (headers) => post('abc', { headers }),
  ),
);

await show('bodies of every kind', async () => {
  const form = new FormData();
  form.append('a"\n', 'é\nb');
  form.append('file', new File(['x\n'], 'é"\r\n.txt', { type: 'text/x' }));
  form.append('blob', new Blob([new Uint8Array([0, 255])]));
  const numbers = new Uint8Array([0, 1, 2, 255]);
  const bodies = [
    'é\0\ud800',
    '',
    numbers,
    numbers.buffer,
    new DataView(numbers.buffer, 1, 2),
    new Blob(['a', numbers], { type: 'a/b' }),
    new Blob(['a']),
    new URLSearchParams({ a: 'é &' }),
    form,
    { toString: () => 'object' },
    new Uint8Array(3_000_000).fill(7),
    stream_of(bytes_of('a'), new Uint8Array(), new Uint8Array(3_000_000)),
    (async function* () {
      yield bytes_of('generated');
    })(),
  ];
  return (await each(bodies, (body) => post(body))).map(([, result]) => result);
});

await show('a body keeps the type and the length that it is given', async () => [
  await post('{}', { headers: { 'Content-Type': 'application/json' } }),
  await post(stream_of(bytes_of('abc')), { headers: { 'Content-Length': '3' } }),
  await post(stream_of(bytes_of('abc')), { headers: { 'Content-Length': '4' } }),
]);

await show('a form comes back as it was sent', async () => {
  const body = new FormData();
  body.append('a', 'é');
  body.append('b', new File([new Uint8Array([13, 10, 45, 45, 255])], 'é.bin', { type: 'a/b' }));
  const form = await (await fetch(at('mirror'), { method: 'POST', body })).formData();
  return [
    form.get('a'),
    form.get('b').name,
    form.get('b').type,
    new Uint8Array(await form.get('b').arrayBuffer()),
  ];
});

await show('a stream is sent as it comes', async () => {
  const id = new_id();
  async function* body() {
    yield bytes_of('early');
    await when(`${id} has data`);
    yield bytes_of(' and late');
  }
  return (await sent(at('echo', { id }), { method: 'POST', body: body(), duplex: 'half' })).body;
});

await show('a stream that fails is not taken for whole', async () => {
  const [id, cause] = [new_id(), new Error('no more')];
  const body = new ReadableStream({
    start: (output) => output.enqueue(bytes_of('a')),
    pull: (output) => when(`${id} has data`).then(() => output.error(cause)),
  });
  const error = await failure_of(fetch(at('echo', { id }), { method: 'POST', body, duplex: 'half' }));
  return [error.name, error.cause !== undefined, await when(`${id} is whole`)];
});

await show('a Request is used up by fetch(), and its clone is not', async () => {
  const request = new Request(at('echo'), { method: 'PUT', body: 'a', headers: { b: 'c' } });
  const clone = request.clone();
  return [
    await sent(request),
    request.bodyUsed,
    await attempt(() => sent(request)),
    await sent(clone, { method: 'POST' }),
  ];
});

await show('each redirect with each method', () =>
  each([301, 302, 303, 307, 308], (status) =>
    each(['POST', 'PUT'], (method) =>
      sent(redirect(status, '/echo'), {
        method,
        body: 'a',
        headers: { 'Content-Language': 'pl', Other: 'b' },
      }),
    ),
  ),
);

await show('a stream follows only a 303', () =>
  each([302, 303, 307], (status) =>
    attempt(() =>
      sent(redirect(status, '/echo'), { method: 'POST', body: stream_of(bytes_of('a')), duplex: 'half' }),
    ),
  ),
);

await show('follow, manual and error', () =>
  each(['follow', 'manual', 'error'], (mode) =>
    outcome(redirect(302, 'reply?body=there#part'), { redirect: mode }),
  ),
);

await show('twenty redirects are followed, and no more', () =>
  each([20, 21], (left) => outcome(at('hops', { left }))),
);

await show('where a redirect may lead', async () => [
  await outcome(at('reply', { status: 302, body: 'nowhere' })),
  await outcome(redirect(300, '/echo')),
  await outcome(redirect(303, at('bytes', { size: 5 })), { method: 'HEAD' }),
  (await sent(raw('HTTP/1.1 302 Found\r\nConnection: close\r\nLocation: /echo/caf\xc3\xa9\r\n\r\n'))).path,
  await each(['file:///dev/null', 'data:,a', 'http://[', at('echo').replace('//', '//a:b@')], (to) =>
    outcome(redirect(302, to)),
  ),
]);

await show('credentials follow only within an origin, and do not come back', () => {
  const headers = {
    Authorization: 'Bearer a',
    Cookie: 'b=c',
    'Proxy-Authorization': 'Basic ZDpl',
    Other: 'f',
  };
  const back = at('reply', { status: 307, location: at('echo') }, input.other);
  return each(['/echo', at('echo', {}, input.other), back], (to) => sent(redirect(307, to), { headers }));
});

await show('neither passwords nor cookies are remembered', async () => {
  const challenge = at('reply', {
    status: 401,
    'WWW-Authenticate': 'Basic realm="a"',
    'Set-Cookie': 'a=b',
    body: 'no',
  });
  return [
    await outcome(challenge, { headers: { Authorization: 'Basic YTpi' } }),
    await outcome(challenge),
    await echo(),
  ];
});

await show('a response comes before its body has ended', () =>
  each([200, 401], async (status) => {
    const id = new_id();
    const response = await fetch(at('begun', { id, status, 'WWW-Authenticate': 'Basic realm="a"' }));
    const reader = response.body.getReader();
    const first = await reader.read();
    await tell(`${id} ends`, 'last');
    return [first, response.bodyUsed, await reader.read(), await reader.read()];
  }),
);

const sum_of = (bytes) => [bytes.length, bytes.reduce((sum, byte) => (sum * 31 + byte) % 1_000_003, 0)];

await show('compression', () =>
  each(
    [
      ['gzip', 'gzip'],
      ['X-GZIP', 'gzip'],
      ['deflate', 'deflate'],
      ['deflate', 'raw'],
      ['br', 'br'],
      ['deflate, gzip', 'deflate,gzip'],
      ['gzip, br', 'gzip,br'],
      ['gzip', 'gzip,twice'],
      ['gzip', 'gzip,padded'],
      ['gzip', 'nothing'],
      ['unknown', ''],
      ['gzip', ''],
      ['gzip', 'gzip,damaged'],
    ],
    ([coding, steps]) =>
      attempt(async () => {
        const response = await fetch(at('encoded', { coding, steps }));
        return [
          response.headers.get('content-encoding'),
          sum_of(new Uint8Array(await response.arrayBuffer())),
        ];
      }),
  ),
);

await show('a body is read by iteration, as text, into a buffer, and twice by a clone', async () => {
  const get = () => fetch(at('encoded', { coding: 'gzip', steps: 'gzip' }));
  let [length, text] = [0, ''];
  for await (const chunk of (await get()).body) length += chunk.length;
  for await (const piece of (await get()).body.pipeThrough(new TextDecoderStream())) text += piece;
  const reader = (await fetch(at('reply', { body: 'abc' }))).body.getReader({ mode: 'byob' });
  const reads = await each([2, 2, 2], (size) => reader.read(new Uint8Array(size)));
  const response = await get();
  const clone = response.clone();
  return [length, reads, text === (await response.text()), text === (await clone.text()), clone.url];
});

const CHUNKED = 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n';

await show('a response that is cut off or malformed is an error with a cause', () =>
  each(
    [
      '',
      'nonsense\r\n\r\n',
      'HTTP/1.1 200 OK\r\nContent-Le',
      'HTTP/1.1 200 OK\r\nContent-Length: 10\r\n',
      'HTTP/1.1 200 OK\r\nContent-Length: 10\r\n\r\n',
      'HTTP/1.1 200 OK\r\nContent-Length: 10\r\n\r\nshort',
      'HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: 10\r\n\r\nshort',
      'HTTP/1.0 200 OK\r\nContent-Length: 10\r\n\r\nshort',
      'HTTP/1.1 200 OK\r\nContent-Length: ten\r\n\r\nshort',
      'HTTP/1.1 200 OK\r\nContent-Length: 2\r\nContent-Length: 3\r\n\r\nabc',
      'HTTP/1.1 200 OK\r\nContent-Length: 99\r\nContent-Encoding: gzip\r\n\r\n\x1f\x8b\x08\0',
      'HTTP/1.1 200 OK\r\nContent-Length: 99\r\nContent-Encoding: br\r\n\r\n\x0b\x02\x80he',
      CHUNKED,
      `${CHUNKED}5\r\nab`,
      `${CHUNKED}2\r\nab`,
      `${CHUNKED}2\r\nab\r\n`,
      `${CHUNKED}2\r\nab\r\n1`,
      `${CHUNKED.trim()}\r\nContent-Encoding: br\r\n\r\n5\r\n\x0b\x02\x80he\r\n`,
    ],
    async (bytes) => {
      const error = await failure_of(fetch(raw(bytes)).then((response) => response.text()));
      return [error.name ?? error, error.cause !== undefined];
    },
  ),
);

await show('what cannot be fetched', () =>
  each(
    ['/relative', 'http://', 'file:///dev/null', 'about:blank', at('echo').replace('//', '//a:b@')],
    (url) => outcome(url),
  ),
);

await show('data: URLs', () =>
  each(
    [
      'data:,a%20b%zz#c',
      'data:Text/HTML; Charset="x y";base64,w6 k',
      'data:;a=b,é',
      'data:x,?a',
      'data:;base64,a',
      'data:;base64,',
      'data:a',
    ],
    (url) => outcome(url),
  ),
);

await show('integrity', () =>
  each(['sha256-ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=', 'sha256-AAAA', 'md5-AAAA'], (integrity) =>
    attempt(async () => (await fetch(at('reply', { body: 'abc' }), { integrity })).text()),
  ),
);

await show('an abort before the call', async () => {
  const reasons = [AbortSignal.abort(), AbortSignal.abort('mine')];
  return (await each(reasons, (signal) => outcome(at('echo'), { signal }))).map(([, result]) => result);
});

/** Calls `start` with a signal and an id, and aborts when it calls back. */
async function aborted(start) {
  const [controller, id, reason] = [new AbortController(), new_id(), new Error('mine')];
  const error = await failure_of(start(controller.signal, id, () => controller.abort(reason)));
  return [error === reason, await when(`${id} closed`)];
}

await show('an abort before the headers closes the connection', () =>
  aborted(
    (signal, id, abort) => (when(`${id} arrived`).then(abort), fetch(at('silent', { id }), { signal })),
  ),
);

await show('an abort after a redirect', () =>
  aborted(
    (signal, id, abort) => (
      when(`${id} arrived`).then(abort),
      fetch(redirect(302, at('silent', { id })), { signal })
    ),
  ),
);

await show('an abort amid an upload', () =>
  aborted((signal, id, abort) => {
    const body = new ReadableStream({ start: (output) => output.enqueue(bytes_of('a')) });
    when(`${id} has data`).then(abort);
    return fetch(at('echo', { id }), { signal, method: 'POST', body, duplex: 'half' });
  }),
);

await show('an abort amid text()', () =>
  aborted(async (signal, id, abort) => {
    const text = (await fetch(new Request(at('begun', { id }), { signal }))).text();
    when(`${id} arrived`).then(abort);
    return text;
  }),
);

await show('an abort fails a stream that nobody is reading', () =>
  aborted(async (signal, id, abort) => {
    const reader = (await fetch(at('bytes', { id, size: Infinity }), { signal })).body.getReader();
    await reader.read();
    abort();
    return reader.closed;
  }),
);

await show('an abort fails a body that has arrived but is not read', async () => {
  const controller = new AbortController();
  const response = await fetch(at('reply', { body: 'a' }), { signal: controller.signal });
  await echo();
  controller.abort();
  return attempt(() => response.text());
});

await show('a time limit', () => outcome(at('silent'), { signal: AbortSignal.timeout(1) }));

await show('cancelling a body, or leaving its loop, closes the connection', async () => {
  const ids = [new_id(), new_id(), new_id()];
  await (await fetch(at('begun', { id: ids[0] }))).body.cancel();
  for await (const chunk of (await fetch(at('bytes', { id: ids[1], size: Infinity }))).body) if (chunk) break;
  const reader = (await fetch(at('begun', { id: ids[2] }))).body.getReader();
  await reader.read();
  const [last] = await Promise.all([reader.read(), reader.cancel()]);
  return [last, await Promise.all(ids.map((id) => when(`${id} closed`)))];
});

await show('many requests to one host run at once', async () => {
  const ids = Array.from({ length: 30 }, new_id);
  const responses = await Promise.all(ids.map((id) => fetch(at('begun', { id }))));
  await Promise.all(ids.map((id) => tell(`${id} ends`, '.')));
  return Promise.all(responses.map((response) => response.text()));
});
await show('a failure has the very message by which packages know it', () =>
  each([at('raw', { bytes: '' }), at('cut')], async (url) => {
    const { name, message } = await failure_of(fetch(url).then((response) => response.text()));
    return [name, message];
  }),
);

await show('a server that hangs up on one idle connection after another', async () => {
  const names = new Set();
  for (let round = 0; round < 40; round++) {
    await Promise.all([echo(), echo(), echo()]);
    names.add((await failure_of(fetch(at('raw', { bytes: '' })))).name);
  }
  return [...names];
});
