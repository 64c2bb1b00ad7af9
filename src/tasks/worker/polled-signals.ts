// A synchronous function never lets the main loop deliver an abort. So each look at a signal looks for one first.

export function poll_with_signals(poll: () => void): void {
  const { prototype } = AbortSignal;
  for (const name of ['aborted', 'reason', 'throwIfAborted']) {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, name)!;
    const part = descriptor.get ? 'get' : 'value';
    const look = descriptor[part] as (this: unknown) => unknown;
    Object.defineProperty(prototype, name, {
      [part](this: unknown): unknown {
        poll();
        return look.call(this);
      },
    });
  }
}
