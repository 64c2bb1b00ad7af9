import GLib from 'gi://GLib?version=2.0';

/** What fetch rejects with when the network or the server fails it. A string becomes the cause's message. */
export function network_error(
  fault: unknown,
  stage: 'fetch failed' | 'terminated' = 'fetch failed',
): TypeError {
  const cause = typeof fault === 'string' ? new Error(fault) : fault;
  const text = cause instanceof Error || cause instanceof GLib.Error ? cause.message : String(cause);
  return new TypeError(`${stage}: ${text}`, { cause });
}
