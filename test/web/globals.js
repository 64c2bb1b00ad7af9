// Runs in Node and in GJS, which must print the same. See test/web-globals.test.js.
import { attempt, input, show } from '../support/oracle-cases.js';

const each = (items, work) => items.map((item) => [item, attempt(() => work(item))]);
const fired = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve));

// URL

const PARTS = 'href origin protocol username password host hostname port pathname search hash'.split(' ');
const parts_of = (url) => PARTS.map((part) => url[part]).join(' ¦ ');

const URLS = String.raw`
  https://example.org HTTPS://User:Pa%20ss@EXAMPLE.org:443/a/./b/../c?x=1#top http://a:80 http://a:0080/ http://a:65536 http://a:b
  http:a http:/a http:///a http:\\a\b\..\c //a/b /a a ../../../a ? # ?a#b?c http:// http://? http://@a http://a@ http://a:@b http://:@b
  http://a/%2e%2E/b http://a/%zz http://a/é?é#é http://a/😀 http://a/{x}?{x}|^'#{x}|^' http://a/"<>?"<>#"<> http://é:é@a
  http://127.1 http://0x7f.1 http://0177.0.0.1 http://2130706433 http://1.2.3.4.5 http://256.0.0.1 http://1.2.3.4. http://a.1 http://0x
  http://[::1]:8080 http://[0:0:0:0:0:ffff:1.2.3.4] http://[1:0:0:2:0:0:0:3] http://[::1 http://[g::] http://[1::2::3]
  http://bücher.example http://BÜCHER.example http://faß.de http://日本語。ｊｐ http://ＥＸＡＭＰＬＥ.org http://☃.net http://💩.la
  http://xn--bcher-kva.example http://XN--BCHER-KVA.example http://xn--a.example http://xn-- http://мойдомен.рф http://ΣΊΣΥΦΟΣ.gr http://مثال.إختبار
  http://%41.org http://%c3%bc.org http://%ff.org http://a%2fb http://a_b.org http://a..b http://-a-.org http://a<b http://a^b http://①.org
  file:///a/b file://localhost/a file://host/a file:a file:///C|/a/../.. file:c:\a file:////a
  mailto:a@b.org?subject=é data:text/plain,é#x javascript:alert(1) about:blank urn:isbn:1 blob:https://a.org/id blob:x
  git+ssh://git@Host.org:22/a.git custom://é/é custom:/.//a custom:///a ws://a:80 wss://a:443 ftp://a:21 1a://b a+b-c.d:e :a`
  .trim()
  .split(/\s+/)
  .concat(
    '',
    ' http://a/ b ',
    'ht\ntp://a\t/b',
    'http://a b',
    'http://a/\0b\x7f',
    'http://a/\ud800?\udc00',
    'http://a\u00adb.org',
    'http://a\u200db.org',
  );

await show('URL', () => each(URLS, (text) => parts_of(new URL(text))));
await show('URL with a base', () =>
  ['https://u:p@a.org:8/b/c?d#e', 'file:///a/b', 'custom://h/a/b'].map((base) =>
    each(URLS, (text) => new URL(text, base).href),
  ),
);
await show('generated URLs', () => each(input.urls, (text) => parts_of(new URL(text, 'https://a.org/b/c'))));
await show('URL.canParse and URL.parse', () => each(URLS, (text) => [URL.canParse(text), URL.parse(text)]));
await show('the setters of URL', () =>
  PARTS.filter((part) => part !== 'origin').map((part) =>
    each(
      ['', 'a', 'http', 'ü b', '80', '443', '1:99', '/x/../y', '2?q=1', '#f', 'http://c/', null],
      (value) => Object.assign(new URL('https://u:p@a.org:8/b?c#d'), { [part]: value }).href,
    ),
  ),
);
await show('a URL and its searchParams follow each other', () => {
  const url = new URL('http://a/?a=1 2&b=~#c');
  const { searchParams } = url;
  const steps = [
    () => searchParams.append('é', '&'),
    () => (url.search = 'z=9'),
    () => searchParams.delete('z'),
    () => (url.href = 'http://b/?k'),
  ];
  return steps.map((step) => (step(), [url.href, [...searchParams], url.searchParams === searchParams]));
});
await show('URL as an object', () => {
  class Link extends URL {}
  const link = new Link(new URL('http://a'));
  return [
    link instanceof Link,
    link instanceof URL,
    `${link}`,
    JSON.stringify({ link }),
    Object.keys(link),
    attempt(() => new URL()),
    attempt(() => URL('http://a')),
  ];
});

const QUERIES = [
  '',
  '?',
  '??a',
  'a',
  'a=',
  '=a',
  '&&a=1&&',
  'a=1=2',
  'a+b=c+d%2B',
  'a=%',
  'a=%zz',
  'a=%E2%82',
  'a=%FF',
  'a=%F0%9F%98x',
  '%EF%BB%BFa=%EF%BB%BF',
  'a=%00b',
  'é=😀',
  'a=\ud800',
];
await show('URLSearchParams from text', () =>
  each([...QUERIES, ...input.queries], (text) => [
    [...new URLSearchParams(text)],
    `${new URLSearchParams(text)}`,
  ]),
);
await show('URLSearchParams from other things', () =>
  each(
    [
      { a: 1, b: null, c: [1, 2] },
      [
        ['a', 'b'],
        ['a', "!'()*~ -._"],
      ],
      new Map([[1, 2]]),
      [['a']],
      [[1, 2, 3]],
      undefined,
      5,
    ],
    (init) => `${new URLSearchParams(init)}`,
  ),
);
await show('the methods of URLSearchParams', () => {
  const params = new URLSearchParams('z=1&a=2&z=3&😀=4&\uffff=5&a=6');
  const calls = [
    ['get', 'z'],
    ['get', 'no'],
    ['getAll', 'a'],
    ['has', 'a', '6'],
    ['has', 'a', '7'],
    ['sort'],
    ['delete', 'a', '2'],
    ['set', 'z', 0],
    ['append', 'a'],
    ['get'],
  ];
  return each(calls, ([name, ...args]) => [
    params[name](...args),
    params.size,
    [...params.keys()],
    [...params.values()],
  ]);
});

// Base64

const BASE64 = [
  '',
  'YQ==',
  'YQ',
  'YQ=',
  'YQ===',
  'Y',
  'YR==',
  ' Y\nQ\t=\f=\r',
  'YWI',
  'YWJj',
  'YQ==YQ==',
  '=',
  '====',
  '-_-_',
  '+/+/',
  'AAAA',
  'é',
  'Y\vQ',
  null,
  1234,
];
await show('atob', () => [each([...BASE64, ...input.base64], atob), attempt(() => atob())]);
await show('btoa', () => [
  each(['', 'a', 'ab', 'abc', '\0\xff', 'é', '€', '😀', null, undefined, 12], btoa),
  attempt(() => btoa()),
]);
await show('base64 of a megabyte', () => {
  const text = String.fromCharCode(...Array(256).keys()).repeat(4096);
  return [btoa(text).length, atob(btoa(text)) === text];
});

// TextDecoder

const TEXTS = {
  'utf-8': ['efbbbf41c3a9e282acf09f9880efbbbf', '41e28241f09f98', 'eda080c080ff0041', 'efbb', ...input.bytes],
  'utf-16le': ['fffe41003dd800defffe', '00d8410000dc', '410042'],
  'utf-16be': ['feff0041d83dde00'],
  shift_jis: ['82a04193fa967b8740b1', '4182'],
  'euc-jp': ['a4a2418fb0a18eb1'],
  'iso-2022-jp': ['411b2442242224241b284242'],
  'euc-kr': ['b0a141c7d1'],
  gbk: ['c4e341bac3'],
  gb18030: ['81308130c4e39439fc36'],
  big5: ['a44041a4a4'],
  'koi8-r': ['c1c241'],
  'iso-8859-2': ['b1ea41'],
};
const bytes_of = (hex) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));

function decode_in_steps(label, options, bytes, step) {
  const decoder = new TextDecoder(label, options);
  let text = '';
  for (let at = 0; at < bytes.length; at += step)
    text += decoder.decode(bytes.subarray(at, at + step), { stream: true });
  return text + decoder.decode();
}

for (const [label, samples] of Object.entries(TEXTS))
  await show(`streamed ${label}`, () =>
    each(samples, (hex) =>
      [{}, { ignoreBOM: true }, { fatal: true }].map((options) =>
        [1, 2, 3, 99].map((step) => attempt(() => decode_in_steps(label, options, bytes_of(hex), step))),
      ),
    ),
  );
await show('a decoder keeps its own state, and starts afresh after its end', () => {
  const [decoder, other, stream] = [new TextDecoder(), new TextDecoder(), { stream: true }];
  const buffer = bytes_of('efbbbf41e282');
  const first = decoder.decode(buffer.buffer, stream);
  buffer.fill(0);
  return [
    first,
    other.decode(bytes_of('42'), stream),
    decoder.decode(new DataView(bytes_of('00ac').buffer, 1)),
    decoder.decode(bytes_of('efbbbf43')),
    attempt(() => decoder.decode('text', stream)),
  ];
});

// Events

await show('DOMException', () => {
  const names = [
    'AbortError',
    'TimeoutError',
    'DataCloneError',
    'IndexSizeError',
    'InUseAttributeError',
    'URLMismatchError',
    'Error',
    'Other',
    undefined,
  ];
  const facts = (error) => [
    error.name,
    error.message,
    error.code,
    `${error}`,
    error instanceof Error,
    Object.keys(error),
    typeof error.stack,
  ];
  return [
    each(names, (name) => facts(new DOMException('Why', name))),
    facts(new DOMException()),
    Object.entries(DOMException).sort(),
  ];
});
await show('Event', () => {
  const facts = (event) =>
    [
      'type',
      'bubbles',
      'cancelable',
      'composed',
      'defaultPrevented',
      'eventPhase',
      'isTrusted',
      'target',
      'detail',
    ].map((key) => event[key]);
  const made = [
    new Event('a'),
    new Event(1, { bubbles: 1, cancelable: 'yes' }),
    new CustomEvent('b'),
    new CustomEvent('c', { detail: 0 }),
  ];
  return [
    made.map(facts),
    attempt(() => new Event()),
    attempt(() => new Event('a', 5)),
    attempt(() => new Event(Symbol())),
  ];
});
await show('the order of listeners, as they come and go', () => {
  const [target, heard] = [new EventTarget(), []];
  const [twice, removed, late] = ['twice', 'removed', 'late'].map((name) => () => heard.push(name));
  target.addEventListener('a', twice);
  target.addEventListener('a', twice);
  target.addEventListener('a', twice, true);
  target.addEventListener('a', () => target.removeEventListener('a', removed));
  target.addEventListener('a', removed);
  target.addEventListener('a', () => heard.push('once', target.dispatchEvent(new Event('a'))), {
    once: true,
  });
  target.addEventListener('a', {
    name: 'object',
    handleEvent() {
      heard.push(this.name);
    },
  });
  target.addEventListener('b', late);
  target.dispatchEvent(new Event('a'));
  target.removeEventListener('a', twice, { capture: true });
  target.dispatchEvent(new Event('a'));
  return heard;
});
await show('an event on its way', () => {
  class Door extends EventTarget {}
  const [door, event, heard] = [new Door(), new Event('a', { cancelable: true }), []];
  door.addEventListener('a', function (given) {
    heard.push(
      this === door,
      given === event,
      given.target === door,
      given.currentTarget === door,
      given.eventPhase,
      given.composedPath().length,
    );
    heard.push('thrown' in attempt(() => door.dispatchEvent(given)));
    given.preventDefault();
    given.stopImmediatePropagation();
  });
  door.addEventListener('a', () => heard.push('stopped'));
  return [
    door.dispatchEvent(event),
    door.dispatchEvent(new Event('b')),
    heard,
    event.currentTarget,
    event.eventPhase,
    event.defaultPrevented,
  ];
});
await show('misuse of an EventTarget', () => {
  const target = new EventTarget();
  const calls = [
    ['addEventListener', 'a'],
    ['addEventListener', 'a', 5],
    ['addEventListener', 'a', {}, { signal: {} }],
    ['dispatchEvent', { type: 'a' }],
    ['dispatchEvent'],
  ];
  return each(calls, ([name, ...args]) => target[name](...args));
});
await show('a signal removes a listener', () => {
  const [target, controller, heard] = [new EventTarget(), new AbortController(), []];
  target.addEventListener('a', () => heard.push(1), { signal: controller.signal });
  target.addEventListener('a', () => heard.push(2), { signal: AbortSignal.abort() });
  target.dispatchEvent(new Event('a'));
  controller.abort();
  target.dispatchEvent(new Event('a'));
  return heard;
});

// Aborts

const state_of = (signal) => [
  signal.aborted,
  signal.reason?.message ?? signal.reason,
  attempt(() => signal.throwIfAborted()),
];

await show('AbortController', () =>
  each([undefined, null, 0, 'why', new RangeError('why')], (reason) => {
    const [controller, heard] = [new AbortController(), []];
    const { signal } = controller;
    signal.onabort = () => heard.push('replaced');
    signal.addEventListener('abort', (event) =>
      heard.push(event.type, event.isTrusted, event.target === signal, signal.aborted),
    );
    signal.onabort = () => heard.push('handler');
    const before = state_of(signal);
    controller.abort(reason);
    controller.abort('again');
    return [
      before,
      state_of(signal),
      heard,
      state_of(AbortSignal.abort(reason)),
      signal instanceof EventTarget,
    ];
  }),
);
await show('AbortSignal.any', () => {
  const [first, second, heard] = [new AbortController(), new AbortController(), []];
  const inner = AbortSignal.any([first.signal, second.signal, second.signal]);
  const [outer, unheard] = [AbortSignal.any([inner]), AbortSignal.any([first.signal, second.signal])];
  for (const [name, signal] of Object.entries({ outer, second: second.signal }))
    signal.addEventListener('abort', () => heard.push(name));
  second.abort('second');
  first.abort('first');
  return [
    heard,
    [inner, outer, unheard, AbortSignal.any([first.signal, second.signal]), AbortSignal.any([])].map(
      state_of,
    ),
  ];
});
await show('AbortSignal.timeout', async () => {
  const running = setInterval(() => {}, 1000); // Node would not wait for it
  const signal = AbortSignal.any([AbortSignal.timeout(1), AbortSignal.timeout(2 ** 31 - 1)]);
  const before = signal.aborted;
  await fired(signal, 'abort');
  clearInterval(running);
  return [before, state_of(signal), signal.reason instanceof DOMException];
});
await show('misuse of AbortSignal', () =>
  [
    () => new AbortSignal(),
    () => AbortSignal.any(),
    () => AbortSignal.any([{}]),
    ...[-1, NaN, Infinity, '1', undefined].map((time) => () => AbortSignal.timeout(time)),
  ].map(attempt),
);

// structuredClone

/** All that a clone must keep, with a number for each object that has come before. */
function shape_of(value, seen = []) {
  if (Object(value) !== value) return Object.is(value, -0) ? '-0' : value;
  if (seen.includes(value)) return `#${seen.indexOf(value)}`;
  seen.push(value);
  const inner = (part) => shape_of(part, seen);
  const name = Object.getPrototypeOf(value)?.constructor.name;
  if (value instanceof ArrayBuffer) return [name, ...new Uint8Array(value)];
  if (ArrayBuffer.isView(value)) return [name, value.byteOffset, value.byteLength, inner(value.buffer)];
  const entries = Object.entries(value).map(([key, part]) => [key, inner(part)]);
  if (value instanceof Map || value instanceof Set) return [name, entries, [...value].map(inner)];
  if (value instanceof Error)
    return [name, entries, value.name, value.message, 'cause' in value && inner(value.cause)];
  if (value instanceof RegExp) return [name, entries, `${value}`, value.lastIndex];
  return [name, entries, Array.isArray(value) ? value.length : value.valueOf() === value || value.valueOf()];
}

await show('structuredClone', () => {
  const [cycle, map, buffer] = [{ list: [] }, new Map(), Uint8Array.from(Array(16).keys()).buffer];
  cycle.list.push(cycle, cycle.list);
  map.set(map, new Set([map, cycle]));
  class Point {
    x = 1;
    #y = 2;
    get y() {
      return this.#y;
    }
  }
  class Failure extends RangeError {
    code = 5;
  }
  const values = [
    ...[undefined, null, -0, NaN, 2n ** 70n, 'é\ud800', Object(1), Object('ab'), Object(false), Object(1n)],
    ...[
      cycle,
      map,
      [cycle, cycle],
      new Date(5),
      new Date(NaN),
      Object.assign(/a/giy, { lastIndex: 1, more: 1 }),
    ],
    ...[
      Object.assign(new Array(3), { 1: 'a', more: 1 }),
      new Point(),
      Object.create(null),
      Object.create({ inherited: 1 }),
    ],
    ...[
      {
        get a() {
          return 1;
        },
        [Symbol()]: 1,
      },
      JSON.parse('{"__proto__":{"a":1},"constructor":2,"toString":3}'),
      Object.freeze({ a: 1 }),
    ],
    ...[
      new Error(),
      new TypeError('a', { cause: cycle }),
      new Failure('b'),
      Object.assign(new Error('c'), { name: 'Odd' }),
      new AggregateError([1], 'd'),
    ],
    [
      new Uint8Array(buffer, 1, 3),
      new Float64Array(buffer, 8),
      new DataView(buffer, 2, 4),
      buffer,
      new BigInt64Array(1),
    ],
    ...[
      new (class extends Map {})([[1, 2]]),
      new (class extends Uint8Array {})(2),
      new (class extends Array {})(2),
    ],
    ...input.values,
  ];
  return values.map((value) =>
    attempt(() => [shape_of(structuredClone(value)), structuredClone(value) === value]),
  );
});
await show('what structuredClone refuses', () => [
  [
    () => {},
    Symbol(),
    { deep: [new Map([[1, class {}]])] },
    new WeakMap(),
    new WeakRef({}),
    Promise.resolve(),
    Object(Symbol()),
    [].values(),
    (function* () {})(),
    new Intl.Collator(),
  ].map((value) => attempt(() => structuredClone(value))),
  attempt(() => structuredClone()),
  attempt(() =>
    structuredClone({
      get a() {
        throw new URIError();
      },
    }),
  ),
]);
await show('structuredClone keeps a stack, a transferred buffer and a blob', async () => {
  const [error, bytes] = [new Error('a'), new Uint8Array([1, 2])];
  const blob = structuredClone(new Blob(['é'], { type: 'a/b' }));
  return [
    structuredClone(error).stack === error.stack,
    structuredClone(bytes, { transfer: [bytes.buffer] }),
    blob.type,
    await blob.text(),
  ];
});

// The rest

await show('queueMicrotask', async () => {
  const order = [];
  const timer = new Promise((resolve) => setTimeout(() => resolve(order.push('timer'))));
  void Promise.resolve().then(() => order.push('before'));
  queueMicrotask((...args) => (order.push(args), queueMicrotask(() => order.push('nested'))));
  void Promise.resolve().then(() => order.push('after'));
  await timer;
  return [order, attempt(() => queueMicrotask()), attempt(() => queueMicrotask('code'))];
});
await show('performance', () => {
  const { now, timeOrigin } = { now: performance.now(), timeOrigin: performance.timeOrigin };
  return [now > 0, performance.now() >= now, Math.abs(timeOrigin + now - Date.now()) < 600_000];
});
await show('crypto.getRandomValues', () => {
  const arrays = [
    Int8Array,
    Uint8ClampedArray,
    Uint16Array,
    Int32Array,
    BigUint64Array,
    Float32Array,
    Float64Array,
    Array,
  ].map((Class) => new Class(64));
  const others = [
    new Uint8Array(65536),
    new Uint8Array(65537),
    new Uint32Array(16385),
    new Uint8Array(0),
    new DataView(new ArrayBuffer(4)),
  ];
  const whole = new Uint8Array(96);
  crypto.getRandomValues(whole.subarray(32, 64));
  return [
    [...arrays, ...others].map((array) =>
      attempt(() => [crypto.getRandomValues(array) === array, array.some(Boolean)]),
    ),
    [0, 32, 64].map((start) => whole.subarray(start, start + 32).some(Boolean)),
    new Set(crypto.getRandomValues(new Uint8Array(65536))).size,
  ];
});
await show('crypto.randomUUID', () => {
  const ids = Array.from({ length: 1000 }, () => crypto.randomUUID());
  return [
    new Set(ids).size,
    ids.every((id) => /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(id)),
  ];
});
await show(
  'a timer can be told not to hold the program',
  () =>
    new Promise((resolve) => {
      const timer = setTimeout(() => resolve('fired'), 1);
      if (timer.unref().unref().ref() !== timer) resolve('another');
    }),
);
await show('tags and names', () =>
  [
    new URL('a:'),
    new URLSearchParams(),
    new AbortController(),
    AbortSignal.abort(),
    new EventTarget(),
    new Event('a'),
    new CustomEvent('a'),
    new DOMException(),
  ].map((object) => [Object.prototype.toString.call(object), object.constructor.name]),
);
await show('WebAssembly can be awaited', async () => {
  // A module whose export `f` gives 42.
  const sections = [1, 5, 1, 96, 0, 1, 127, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0, 10, 6, 1, 4, 0, 65, 42, 11];
  const bytes = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, ...sections);
  const { WebAssembly, Response } = globalThis;
  const response = () => new Response(bytes, { headers: { 'content-type': 'application/wasm' } });
  return [
    (await WebAssembly.instantiate(bytes)).instance.exports.f(),
    (await WebAssembly.instantiate(await WebAssembly.compile(bytes.buffer))).exports.f(),
    (await WebAssembly.instantiateStreaming(Promise.resolve(response()))).instance.exports.f(),
    (await WebAssembly.compileStreaming(response())) instanceof WebAssembly.Module,
    await attempt(() => WebAssembly.compile(bytes.subarray(1))),
  ];
});
