// What has begun and must not be cut off. The end of the program waits for it.

/** A piece of work that has not ended. */
export interface Work {
  /** Names the work, and where it began. One without it changes nothing, but may be a step towards a write. */
  readonly origin: Error | undefined;
}

export const pending_work = new Set<Work>();

/** Notes that work has begun, and returns the function that notes its end. */
export function begin_work(name?: string): () => void {
  const work = { origin: name === undefined ? undefined : Object.assign(new Error(name), { name: '' }) };
  pending_work.add(work);
  return () => void pending_work.delete(work);
}

/** A promise that settles as `promise` does. The program does not exit before that. */
export function hold_exit<T>(name: string, promise: Promise<T>): Promise<T> {
  return Promise.resolve(promise).finally(begin_work(name));
}
