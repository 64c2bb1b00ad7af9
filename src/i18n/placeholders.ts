/** What can take the place of a `{name}`. */
type Value = string | number;

type Letter<S extends string> = S extends '_' ? S : Lowercase<S> extends Uppercase<S> ? never : S;

type IsWord<S extends string> = S extends `${infer First}${infer Rest}`
  ? First extends Letter<First> | `${number}`
    ? First extends ' '
      ? false
      : IsWord<Rest>
    : false
  : true;

/** The names of the placeholders in the literal `M`. */
type Names<M extends string> = M extends `${string}{${infer Tail}`
  ? Tail extends `{${infer Rest}`
    ? Names<Rest>
    : Tail extends `${infer Name}}${infer Rest}`
      ? Name extends `${number}${string}` | ''
        ? Names<Rest>
        : IsWord<Name> extends true
          ? Name | Names<Rest>
          : Names<Tail>
      : never
  : never;

/** The last argument of a function that translates `M`: a value for each placeholder, if there is any. */
export type Values<M extends string> = string extends M
  ? [values?: Record<string, Value>]
  : [Names<M>] extends [never]
    ? []
    : [values: Record<Names<M>, Value>];

const PLACEHOLDER = /\{\{|\}\}|\{([\p{L}_][\p{L}\d_]*)\}/gu;

export function names_in(message: string): Set<string> {
  return new Set([...message.matchAll(PLACEHOLDER)].flatMap(([, name]) => name ?? []));
}

/** Puts `values` into `message`, in which `{{` and `}}` then stand for braces. A value is never searched. */
export function fill(message: string, values: Record<string, Value> | undefined): string {
  if (!values) return message;
  return message.replace(PLACEHOLDER, (match, name?: string) =>
    name === undefined ? match.slice(1) : Object.hasOwn(values, name) ? String(values[name]) : match,
  );
}
