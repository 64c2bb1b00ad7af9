import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer as create_http_server } from 'node:http';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { URLSearchParams } from 'node:url';
import { root } from '../scripts/commands.js';
import { Desktop } from '../scripts/desktop.js';
import { compare_with_node } from './support/oracle.js';
import { build, execute, folder_with, launch } from './support/programs.js';
import { listen, start_web_server, without_proxy } from './support/web-server.js';

process.env = without_proxy();

test('fetch() behaves as in Node', async (t) => {
  const [{ origin }, { origin: other }] = [await start_web_server(t), await start_web_server(t)];
  await compare_with_node(t, join(root, 'test/web/fetch.js'), { origin, other });
});

const PASSWORD = `Basic ${Buffer.from('a:b').toString('base64')}`;

/** The variables that make `url` the system's proxy, whatever the desktop's settings say. */
const proxy_at = (url) => ({
  http_proxy: url,
  https_proxy: url,
  GIO_USE_PROXY_RESOLVER: 'libproxy',
  XDG_CURRENT_DESKTOP: '',
  DESKTOP_SESSION: '',
});

/** Makes an authority, and gives its file with a function that makes a server's key and certificate. */
function make_authority() {
  const cwd = folder_with();
  const make = (name, ...more) => {
    const key = [
      '-newkey',
      'ec',
      '-pkeyopt',
      'ec_paramgen_curve:prime256v1',
      '-nodes',
      '-keyout',
      `${name}.key`,
    ];
    const { status, stderr } = execute(
      ['openssl', 'req', '-x509', ...key, '-subj', `/CN=${name}`, '-out', `${name}.pem`, ...more],
      { cwd },
    );
    assert.equal(status, 0, stderr);
    return { key: readFileSync(join(cwd, `${name}.key`)), cert: readFileSync(join(cwd, `${name}.pem`)) };
  };
  make('authority');
  const issue = (host, is_signed) =>
    make(
      'server',
      '-addext',
      `subjectAltName=${host}`,
      ...(is_signed ? ['-CA', 'authority.pem', '-CAkey', 'authority.key'] : []),
    );
  return { authority: join(cwd, 'authority.pem'), issue };
}

test('fetch() in a program without GTK', async (t) => {
  const bundle = build(join(root, 'test/web/fetch-scenes.js'));
  const { authority, issue } = make_authority();
  const { origin, notes } = await start_web_server(t);
  const at = (route, query) => `${origin}/${route}?${new URLSearchParams(query)}`;

  async function play(scene, input = {}, env = {}) {
    const program = launch(bundle, {
      ...process.env,
      ...env,
      ORACLE_INPUT: JSON.stringify({ scene, origin, ...input }),
    });
    assert.deepEqual([await program.exit, program.stderr], [0, '']);
    return JSON.parse(program.lines[0])[1];
  }

  await t.test('libsoup is loaded by the first request', async () => {
    assert.deepEqual(await play('loading'), [false, 'no failure', true]);
  });

  await t.test('without the typelib it names the package', async () => {
    const [, message] = await play(
      'loading',
      {},
      { GI_TYPELIB_PATH: folder_with({ 'Soup-3.0.typelib': 'none' }) },
    );
    assert.match(message, /^TypeError: fetch failed: .* Install gir1\.2-soup-3\.0 \(Debian\)/);
  });

  await t.test('beside libsoup 2 it rejects, and loads nothing', async () => {
    const library = join(folder_with({ 'libsoup-2.4.so.1': 'mapped' }), 'libsoup-2.4.so.1');
    const [message, is_loaded] = await play('libsoup 2', { library });
    assert.match(message, /^TypeError: .*cannot share a process with the libsoup 2/);
    assert.equal(is_loaded, false);
  });

  await t.test('a failure names its cause', async () => {
    const cases = [
      [at('encoded', { coding: 'gzip', steps: 'gzip,half' }), 'terminated: The gzip data stops short.'],
      [at('encoded', { coding: 'deflate', steps: 'raw,half' }), 'terminated: The deflate data stops short.'],
      [at('encoded', { coding: 'br', steps: 'br,half' }), 'terminated: The br data stops short.'],
      [at('encoded', { coding: 'gzip', steps: '' }), 'terminated: The gzip data is damaged.'],
      [
        at('encoded', { coding: 'gzip,'.repeat(6), steps: '' }),
        'fetch failed: The response has more than 5 content codings.',
      ],
      [at('hops', { left: 21 }), 'fetch failed: There were more than 20 redirects.'],
      [
        at('reply', { status: 302, location: 'data:,a' }),
        'fetch failed: The server redirects to a data: URL, and not to http: or https:.',
      ],
    ];
    const expected = cases.map(([, message]) => `TypeError: ${message}`);
    assert.deepEqual(await play('messages', { urls: cases.map(([url]) => url) }), [true, ...expected]);
  });

  await t.test("another protocol's port is refused, also after a redirect", async (t) => {
    const server = create_http_server((_request, response) => response.end());
    let port;
    // The first of these that no other program has.
    for (const blocked of [10080, 6566, 6679, 4190, 3659, 1719])
      port ??= await listen(t, server, blocked).catch(() => undefined);
    assert.ok(port);
    const url = `http://127.0.0.1:${port}/`;
    const refusal = `TypeError: fetch failed: The port ${port} is blocked, as it belongs to another protocol.`;
    const urls = [url, at('reply', { status: 302, location: url })];
    assert.deepEqual(await play('messages', { urls }), [true, refusal, refusal]);
  });

  await t.test('headers that are not UTF-8 do no harm', async () => {
    const headers = [
      ['a', 'caf\xef\xbf\xbd'],
      ['connection', 'close'],
    ];
    assert.deepEqual(await play('not UTF-8'), [200, headers, 'caf\xc3\xa9']);
  });

  await t.test('memory does not grow with a streamed body', async () => {
    const { size, growth } = await play('memory');
    assert.equal(size, 400e6);
    assert.ok(growth < 150, `It grew by ${growth} MB.`);
  });

  await t.test('the main loop turns while a small body inflates to a large one', async () => {
    assert.deepEqual(await play('inflating'), [30e6, true]);
  });

  await t.test('a body that is not being read holds the server back', async () => {
    const sent = await play('back-pressure');
    assert.ok(sent < 45e6, `It has sent ${sent} bytes.`); // the kernel's buffers take some
  });

  await t.test('unread bodies starve no later request', async () => {
    const { connections, ...large } = await play('unread');
    assert.ok(connections < 150, `Small ones took ${connections} connections.`);
    const oldest =
      'TypeError: terminated: The body was left unread beside 200 later ones, so its connection was closed.';
    assert.deepEqual(large, { oldest, is_closed: true, newest: 2e6 });
  });

  await t.test('uploads leave no files open', async () => {
    const growth = await play('uploads');
    assert.ok(growth < 25, `There are ${growth} more.`);
  });

  await t.test('no listener stays on a signal', async () => {
    assert.deepEqual(await play('listeners'), [6, 6]);
  });

  await t.test('an abort amid the handshake closes the connection', async (t) => {
    const mute = createServer((socket) =>
      socket.on('data', () => notes.set('greeted')).on('close', () => notes.set('hung up')),
    );
    assert.deepEqual(
      await play('connecting', { authority, url: `https://127.0.0.1:${await listen(t, mute)}/` }),
      ['mine', true],
    );
  });

  await t.test(
    'certificates are checked, and a server that offers HTTP/2 gets HTTP/1.1, also through a proxy',
    async (t) => {
      const serve = async (...certificate) => (await start_web_server(t, issue(...certificate))).origin;
      const input = {
        authority,
        trusted: await serve('IP:127.0.0.1', true),
        wrong_name: await serve('DNS:elsewhere.invalid', true),
        self_signed: await serve('IP:127.0.0.1', false),
      };
      const unknown =
        "TypeError: fetch failed: The server's certificate is not signed by a trusted authority.";

      const expected = {
        wrong_name: "TypeError: fetch failed: The server's certificate is for another host.",
        self_signed: unknown,
        post: ['1.1', 'gzip, deflate, br', 'a'],
        stream: 'ab',
        large: 3e6,
        compressed: [346_660, 346_660],
        abort: ['mine', true],
        cut: 'TypeError',
        cookie: false,
      };
      assert.deepEqual(await play('certificates', input), expected);

      let tunnels = 0;
      const proxy = create_http_server((_request, response) => response.end('{ "headers": {} }'));
      proxy.on('connect', ({ url, headers }, socket) => {
        if (headers['proxy-authorization'] !== PASSWORD)
          return socket.end(
            `HTTP/1.1 407 No\r\nProxy-Authenticate: Basic realm="tests"\r\nConnection: close\r\n\r\n`,
          );
        tunnels++;
        socket.write('HTTP/1.1 200 OK\r\n\r\n');
        pipeline(socket, connect(Number(url.split(':')[1]), '127.0.0.1'), socket, () => {});
      });
      assert.deepEqual(
        await play('certificates', input, proxy_at(`http://a:b@127.0.0.1:${await listen(t, proxy)}`)),
        expected,
      );
      assert.ok(tunnels > 0);
    },
  );

  await t.test("the system's proxy is used, with its password", async (t) => {
    const proxy = create_http_server(async (request, response) => {
      const body = await text(request);
      if (request.headers['proxy-authorization'] === PASSWORD)
        response.end(`${request.url} ${request.headers.host} ${body}`);
      else response.writeHead(407, { 'proxy-authenticate': 'Basic realm="tests"' }).end();
    });
    const address = `127.0.0.1:${await listen(t, proxy)}`;
    const through = (url) => play('proxy', {}, proxy_at(url));
    assert.equal(await through(`http://a:b@${address}`), `${origin}/echo ${new URL(origin).host} a`);
    assert.equal(
      await through(`http://${address}`),
      'TypeError: fetch failed: The proxy asks for a password.',
    );
  });

  await t.test('it ends quietly in mid-fetch', async () => {
    assert.equal(await play('ending'), true);
  });
});

test('a window that closes in mid-fetch is freed in silence, and a program and its worker end so', async (t) => {
  const { origin, notes } = await start_web_server(t);
  const desktop = await Desktop.start();
  t.after(() => desktop.stop());
  const program = launch(build(join(root, 'test/web/fetch-window.js')), {
    ...without_proxy(desktop.env),
    ORIGIN: origin,
  });
  assert.deepEqual(
    [await program.exit, program.stderr, program.lines],
    [0, '', ['freed true true', 'worker']],
  );
  assert.equal(await notes.get('worker closed'), true);
});
