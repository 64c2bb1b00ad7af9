// Tests of what JSON.parse() has given, which tell the compiler too.
export type Shape<T> = (value: unknown) => value is T;

export const text: Shape<string> = (value) => typeof value === 'string';
export const flag: Shape<boolean> = (value) => typeof value === 'boolean';
export const number: Shape<number> = (value) => typeof value === 'number';
/** In milliseconds, and within what a Date can hold. */
export const time = (value: unknown): value is number => number(value) && Math.abs(value) <= 8.64e15;

export function optional<T>(shape: Shape<T>): Shape<T | undefined> {
  return (value) => value === undefined || shape(value);
}

export function list_of<T>(shape: Shape<T>): Shape<T[]> {
  return (value) => Array.isArray(value) && value.every(shape);
}

export function object_of<T>(fields: { [Name in keyof T]-?: Shape<T[Name]> }): Shape<T> {
  const shapes = Object.entries<Shape<unknown>>(fields);
  return (value): value is T =>
    value instanceof Object && shapes.every(([name, shape]) => shape(Reflect.get(value, name)));
}
