// What a program and its worker say to each other.

/** An argument that stays behind, and has a stand-in in the worker. */
export type Role = 'callback' | 'signal' | null;

export type Request =
  | [kind: 'call', id: number, name: string, args: unknown[], roles: Role[]]
  | [kind: 'abort', id: number, reason: unknown]
  | [kind: 'ping'];

/** Each call ends in a "returned" or a "threw", even if it was aborted. "awaits" tells that it has given a promise. */
export type Reply =
  | [kind: 'begun' | 'awaits', id: number]
  | [kind: 'callback', id: number, position: number, args: unknown[]]
  | [kind: 'returned' | 'threw', id: number, value: unknown]
  | [kind: 'pong', id: 0];

/** The worker's descriptor of the socket. */
export const CHANNEL_FD = 3;
