// What the web's classes and functions have in common.

/** Makes a class look as the web's do: it has a tag, its members are enumerable, and its objects have its constants too. */
export function define_interface(
  klass: { name: string; prototype: object },
  constants: Record<string, number> = {},
): void {
  const { name, prototype } = klass;
  for (const key of Object.getOwnPropertyNames(prototype))
    if (key !== 'constructor') Object.defineProperty(prototype, key, { enumerable: true });
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
  for (const [key, value] of Object.entries(constants))
    for (const holder of [klass, prototype]) Object.defineProperty(holder, key, { value, enumerable: true });
}

export function require_arguments(caller: string, given: unknown[], count: number): void {
  if (given.length < count) throw new TypeError(`${caller} needs ${count} argument${count > 1 ? 's' : ''}.`);
}

/** Unlike `String()`, it refuses a symbol. */
export const to_text = (value: unknown): string => `${value as string}`;

export function options_of<T extends object>(caller: string, options: T | null | undefined): Partial<T> {
  if (options === undefined || options === null) return {};
  if (Object(options) !== options) throw new TypeError(`The options of ${caller} must be an object.`);
  return options;
}
