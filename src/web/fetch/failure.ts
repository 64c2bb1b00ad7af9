import GLib from 'gi://GLib?version=2.0';

/** What fetch rejects with when the network or the server fails it. A string becomes the cause's message. */
export function network_error(
  fault: unknown,
  stage: 'fetch failed' | 'terminated' = 'fetch failed',
): TypeError {
  const cause = typeof fault === 'string' ? new Error(fault) : fault;
  const text = cause instanceof Error || cause instanceof GLib.Error ? cause.message : String(cause);
  // Packages that retry know a failure of the network by Node's very words, so only its string has the cause.
  const toString = (): string => `TypeError: ${stage}: ${text}`;
  return Object.defineProperty(new TypeError(stage, { cause }), 'toString', { value: toString });
}
