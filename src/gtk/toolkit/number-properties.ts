import GObject from 'gi://GObject?version=2.0';

type Range = [kind: 'int' | 'double', maximum: number, initial: number];

/** Gives `klass` properties that hold numbers from 0 up, for UI files and bindings. GJS makes their accessors. */
export function declare_numbers(klass: object, ranges: Record<string, Range>): void {
  const specs = Object.entries(ranges).map(([key, [kind, maximum, initial]]) => {
    const name = key.replaceAll('_', '-');
    return [
      name,
      GObject.ParamSpec[kind](name, name, name, GObject.ParamFlags.READWRITE, 0, maximum, initial),
    ] as const;
  });
  Object.defineProperty(klass, GObject.properties, { value: Object.fromEntries(specs) });
}
