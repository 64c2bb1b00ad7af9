// Says where two values differ. It needs no GTK.

/** What is compared by its contents, as pairs of a step and a value. All else is compared by identity. */
function contents_of(value: unknown): [step: string, value: unknown][] | undefined {
  if (value instanceof Map) return [...value].map(([key, item]) => [`.get(${show(key)})`, item]);
  if (value instanceof Set) return [...value].map((item) => [`.has(${show(item)})`, item]);
  if (value instanceof Date) return [['.getTime()', value.getTime()]];
  if (Array.isArray(value) || value instanceof Uint8Array)
    return Array.from(value, (item: unknown, index) => [`[${index}]`, item]);
  // These go by their tags, as to name their classes would put those in every test's bundle.
  const tag = (value as { [Symbol.toStringTag]?: unknown } | null)?.[Symbol.toStringTag];
  if (tag === 'URL') return [['.href', (value as URL).href]];
  if (tag === 'URLSearchParams') return [['.toString()', (value as URLSearchParams).toString()]];
  if (tag === 'Headers')
    return [...(value as Headers)].map(([name]) => [`.get(${show(name)})`, (value as Headers).get(name)]);
  const is_plain = value instanceof Object && Object.getPrototypeOf(value) === Object.prototype;
  return is_plain ? Object.entries(value).map(([key, item]) => [`.${key}`, item]) : undefined;
}

const MAX_DEPTH = 20;

/** `value` on one line, cut short if it is long. */
export function show(value: unknown, depth = 0): string {
  const contents = depth < 4 ? contents_of(value) : undefined;
  const is_list = Array.isArray(value) || value instanceof Uint8Array;
  const parts = contents
    ?.slice(0, 50)
    .map(([step, item]) => `${is_list ? '' : `${step.slice(1)}: `}${show(item, depth + 1)}`);
  const text = parts ? (is_list ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`) : show_atom(value);
  return text.length > 300 ? `${text.slice(0, 300)}…` : text;
}

function show_atom(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return typeof value === 'object' && value !== null ? `<${value.constructor?.name}>` : String(value);
}

/** A line for each place at which the two differ. */
export function differences(actual: unknown, expected: unknown, path = '', depth = 0): string[] {
  if (actual === expected || Object.is(actual, expected)) return [];
  const line = (place: string, wanted: string, got: string): string =>
    `${place && `at ${place}: `}expected ${wanted}, got ${got}`;

  const [ours, theirs] = [contents_of(actual), contents_of(expected)];
  if (ours && theirs && actual?.constructor === expected?.constructor && depth < MAX_DEPTH) {
    const [got, wanted] = [new Map(ours), new Map(theirs)];
    return [...new Set([...wanted.keys(), ...got.keys()])].flatMap((step) => {
      if (!got.has(step)) return line(path + step, show(wanted.get(step)), 'nothing');
      if (!wanted.has(step)) return line(path + step, 'nothing', show(got.get(step)));
      return differences(got.get(step), wanted.get(step), path + step, depth + 1);
    });
  }
  if (typeof actual === 'string' && typeof expected === 'string' && `${actual}${expected}`.includes('\n')) {
    const [got, wanted] = [actual.split(/(?<=\n)/), expected.split(/(?<=\n)/)];
    const index = [...wanted, undefined].findIndex((text, index) => text !== got[index]);
    return [line(`${path} line ${index + 1}`.trim(), show(wanted[index] ?? ''), show(got[index] ?? ''))];
  }
  const [wanted, got] = [show(expected), show(actual)];
  return [line(path, wanted, got === wanted ? 'another that looks the same' : got)];
}
