// A web server for the feed reader's tests in GJS. It writes to bare sockets, so it can misbehave, and loads no libsoup.
import { Gio, GLib } from 'xfc-gjs';

const encode = (data) => (typeof data === 'string' ? new TextEncoder().encode(data) : data);

export class FeedServer {
  /** The head of each request so far. */
  requests = [];
  /** How many connections the client has not closed yet. */
  open = 0;
  #routes = new Map();
  #service = new Gio.SocketService();
  #port;

  constructor() {
    const loopback = Gio.InetSocketAddress.new_from_string('127.0.0.1', 0);
    const [, address] = this.#service.add_address(
      loopback,
      Gio.SocketType.STREAM,
      Gio.SocketProtocol.TCP,
      null,
    );
    this.#port = address.get_port();
    this.#service.signal_incoming().connect((connection) => {
      // A client that goes away amid an answer is what some tests are about.
      this.#serve(connection).catch((error) => {
        if (!(error instanceof GLib.Error)) throw error;
      });
      return true;
    });
  }

  url(path) {
    return `http://127.0.0.1:${this.#port}/${path}`;
  }

  /** Answers `path` by `answer(write, request)`, and gives its URL. The connection ends when that has resolved. */
  route(path, answer) {
    this.#routes.set(`/${path}`, answer);
    return this.url(path);
  }

  serve(path, body, { status = '200 OK', ...headers } = {}) {
    const bytes = encode(body);
    return this.route(path, async (write) => {
      await write(head(status, { 'Content-Length': bytes.length, ...headers }));
      await write(bytes);
    });
  }

  /** Sends the start of a feed, and the rest at `release()`. */
  hold(path, body) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    const url = this.route(path, async (write) => {
      await write(head('200 OK', { 'Content-Length': encode(body).length }) + body.slice(0, 20));
      await released;
      await write(body.slice(20));
    });
    return { url, release };
  }

  stop() {
    this.#service.stop();
    this.#service.close();
  }

  async #serve(connection) {
    const read = async () => (await connection.input_stream.read_bytes_async(4096, 0, null)).toArray();
    let request = '';
    while (!request.includes('\r\n\r\n')) {
      const bytes = await read();
      if (bytes.length === 0) return;
      request += new TextDecoder().decode(bytes);
    }
    this.requests.push(request);
    this.open++;
    const closed = () => void this.open--;
    read().then(closed, closed);

    const write = async (data) => {
      for (let bytes = encode(data); bytes.length > 0;) {
        const piece = new GLib.Bytes(bytes.subarray(0, 1 << 18));
        bytes = bytes.subarray(await connection.output_stream.write_bytes_async(piece, 0, null));
      }
    };
    const answer = this.#routes.get(request.split(' ')[1]);
    await (answer ? answer(write, request) : write(head('404 Not Found', { 'Content-Length': 0 })));
    connection.socket.shutdown(false, true);
  }
}

export function head(status, headers = {}) {
  const lines = Object.entries({ Connection: 'close', ...headers }).map(
    ([name, value]) => `${name}: ${value}\r\n`,
  );
  return `HTTP/1.1 ${status}\r\n${lines.join('')}\r\n`;
}

/** RSS whose entries have these titles, newest first. Each one's text is "About" and its title. */
export function rss(title, ...entries) {
  const item = (name, index) => {
    const date = new Date(Date.UTC(2024, 0, 1) + (entries.length - index) * 864e5).toUTCString();
    return `<item><title>${name}</title><guid>${name}</guid><pubDate>${date}</pubDate>
      <description>About ${name}</description></item>`;
  };
  return `<rss version="2.0"><channel><title>${title}</title>${entries.map(item).join('')}</channel></rss>`;
}
