import { _, GLib } from 'xfc-gjs';
import type { Feed, Validators } from '../model/feed.js';
import { is_problem, message_of, Problem } from '../model/problem.js';
import type { Origin } from '../workers/parser.js';
import { Watchdog } from './watchdog.js';

/** In bytes, after any decompression. */
const LARGEST_FEED = 32_000_000;

const ACCEPT = 'application/atom+xml, application/rss+xml, application/xml;q=0.9, */*;q=0.8';

export interface Download {
  chunks: Uint8Array[];
  origin: Origin;
  validators: Validators;
}

interface Options {
  signal: AbortSignal;
  /** For how many seconds the server may be silent. */
  patience: number;
  progress: (fraction: number) => void;
}

/** Fetches a feed, or gives null if that has not changed. */
export async function download(
  feed: Feed,
  { signal, patience, progress }: Options,
): Promise<Download | null> {
  const watchdog = new Watchdog(patience);
  try {
    return await request(feed, AbortSignal.any([signal, watchdog.signal]), (fraction) => {
      watchdog.hear();
      progress(fraction);
    });
  } catch (error) {
    watchdog.signal.throwIfAborted();
    throw error;
  } finally {
    watchdog.end(); // which also drops a body that was not read to its end
  }
}

async function request(
  feed: Feed,
  signal: AbortSignal,
  progress: Options['progress'],
): Promise<Download | null> {
  const { etag, last_modified } = feed.validators;
  const wishes = {
    Accept: ACCEPT,
    ...(etag && { 'If-None-Match': etag }),
    ...(last_modified && { 'If-Modified-Since': last_modified }),
  };
  const response = await fetch(feed.url, { headers: wishes, signal }).catch((error: unknown) => {
    throw new Problem(_('The server cannot be reached: {reason}', { reason: reason_of(error) }));
  });
  const { ok, status, statusText, url, headers } = response;
  if (status === 304) return null;
  if (!ok)
    throw new Problem(_('The server answers “{status}”.', { status: `${status} ${statusText}`.trim() }));

  const chunks = await read_body(response, progress).catch((error: unknown) => {
    throw is_problem(error) ? error : new Problem(_('The download was cut off.'));
  });
  return {
    chunks,
    origin: { url, content_type: headers.get('Content-Type') ?? '' },
    validators: {
      etag: headers.get('ETag') ?? undefined,
      last_modified: headers.get('Last-Modified') ?? undefined,
    },
  };
}

async function read_body({ body, headers }: Response, progress: Options['progress']): Promise<Uint8Array[]> {
  if (!body) return [];
  const expected = Number(headers.get('Content-Length')) || LARGEST_FEED;
  require_size(expected);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    require_size(size);
    chunks.push(chunk);
    progress(Math.min(1, size / expected));
  }
  return chunks;
}

function require_size(size: number): void {
  if (size > LARGEST_FEED)
    throw new Problem(_('It is larger than {size}.', { size: GLib.format_size(LARGEST_FEED) }));
}

/** The system's own words, which are translated, are the cause of what fetch() throws. */
function reason_of(error: unknown): string {
  return message_of((error instanceof Error && error.cause) || error);
}
