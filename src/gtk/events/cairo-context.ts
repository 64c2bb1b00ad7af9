import cairo from 'cairo';

type SnakeCase<Name extends string> = Name extends `${infer Head}RGB${infer Tail}`
  ? `${SnakeCase<Head>}_rgb${Lowercase<Tail>}`
  : Name extends `${infer First}${infer Rest}`
    ? `${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}${SnakeCase<Rest>}`
    : Name;

/** Each method of GJS's context under its name in C, such as `move_to()` for `moveTo()`. */
type CNames = { [Name in keyof cairo.Context as SnakeCase<Name>]: cairo.Context[Name] };

/**
 * GJS's cairo context, whose methods also have cairo's own names: `line_to()` is `lineTo()`.
 *
 * @example const context = new Cairo.Context(new Cairo.ImageSurface(Cairo.FORMAT_ARGB32, 64, 64));
 */
export type Context = cairo.Context & CNames;

/** Makes a context that draws on `surface`. Call its `$dispose()` when it is done. */
export const Context = cairo.Context as unknown as new (surface: cairo.Surface) => Context;

const methods = cairo.Context.prototype as unknown as Record<string, unknown>;
for (const name of Object.getOwnPropertyNames(methods))
  methods[name.replace(/[A-Z]+/g, (word) => `_${word.toLowerCase()}`)] ??= methods[name];
