// gjs -m fetch.js URL streamed|whole: downloads with libsoup itself, and prints what xfc/fetch.ts does.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import System from 'system';

const [url, way] = System.programArgs;

function peak_memory() {
  const status = new TextDecoder().decode(GLib.file_get_contents('/proc/self/status')[1]);
  return Number(/VmHWM:\s*(\d+)/.exec(status)[1]) / 1024;
}

const WAYS = {
  async streamed(session, message) {
    const input = await session.send_async(message, GLib.PRIORITY_DEFAULT, null);
    for (let size = 0; ;) {
      const chunk = (await input.read_bytes_async(1 << 18, GLib.PRIORITY_DEFAULT, null)).toArray();
      if (chunk.length === 0) return size;
      size += chunk.length;
    }
  },

  async whole(session, message) {
    return (await session.send_and_read_async(message, GLib.PRIORITY_DEFAULT, null)).toArray().length;
  },
};

// Loading libsoup is timed, as it is a part of the first fetch().
const start = GLib.get_monotonic_time();
const { default: Soup } = await import('gi://Soup?version=3.0');
Gio._promisify(Soup.Session.prototype, 'send_async');
Gio._promisify(Soup.Session.prototype, 'send_and_read_async');
Gio._promisify(Gio.InputStream.prototype, 'read_bytes_async');
const bytes = await WAYS[way](new Soup.Session(), Soup.Message.new('GET', url));
print(bytes, (GLib.get_monotonic_time() - start) / 1000, peak_memory());
