// gjs -m fetch.js URL streamed|whole: downloads with fetch(), and prints the bytes, the time and the peak of memory.
import System from 'system';
import { GLib } from 'xfc-gjs';

const [url = '', way] = System.programArgs;

function peak_memory(): number {
  const status = new TextDecoder().decode(GLib.file_get_contents('/proc/self/status')[1]);
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024;
}

async function streamed(response: Response): Promise<number> {
  let size = 0;
  for await (const chunk of response.body!) size += chunk.length;
  return size;
}

const start = GLib.get_monotonic_time();
const response = await fetch(url);
const bytes = way === 'whole' ? (await response.bytes()).length : await streamed(response);
print(bytes, (GLib.get_monotonic_time() - start) / 1000, peak_memory());
