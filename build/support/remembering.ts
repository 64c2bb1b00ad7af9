/**
 * `work`, which is not done again for any of the last `count` texts that it was given. That serves the later steps of
 * one build, and the next build of `xfc dev`.
 */
export function remembering<T>(count: number, work: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    const result = results.get(text) ?? work(text);
    results.delete(text);
    results.set(text, result);
    if (results.size > count) results.delete(results.keys().next().value!);
    return result;
  };
}
