/** A class, an interface, a struct, an enum or a callback of a GIR file. */
export interface GirType {
  library: string;
  /** As in `Gtk.Frame`. */
  name: string;
  /** The name of its element, such as `record`. */
  kind: string;
  /** Its start tag. */
  tag: string;
  xml: string;
}

const START = '\n    <';

/** The types of some GIR files. Each is read when it is asked for, since the files have megabytes. */
export class GirTypes {
  readonly #readers = new Map<string, () => GirType>();
  readonly #types = new Map<string, GirType | undefined>();

  constructor(girs: Iterable<[module: string, gir: Buffer]>) {
    for (const [module, gir] of girs) {
      const library = module.replace(/-.*/, '');
      for (let at = gir.indexOf(START); at !== -1;) {
        const [start, end] = [at, (at = gir.indexOf(START, at + 1))];
        const head = gir.toString('latin1', start + START.length, start + 100);
        const [, kind, short] =
          /^(class|interface|record|union|enumeration|bitfield|callback) name="(\w+)"/.exec(head) ?? [];
        if (!kind) continue;
        const name = `${library}.${short}`;
        this.#readers.set(name, () => {
          const xml = gir.toString('latin1', start, end === -1 ? gir.length : end);
          return { library, name, kind, tag: xml.slice(0, xml.indexOf('>')), xml };
        });
      }
    }
  }

  names(): string[] {
    return [...this.#readers.keys()];
  }

  get(name: string): GirType | undefined {
    if (!this.#types.has(name)) this.#types.set(name, this.#readers.get(name)?.());
    return this.#types.get(name);
  }

  /** `type` itself, and all that it extends or implements. */
  lineage(type: GirType): GirType[] {
    const bases = [
      ...type.tag.matchAll(/\sparent="([\w.]+)"/g),
      ...type.xml.matchAll(/<(?:implements|prerequisite) name="([\w.]+)"/g),
    ].flatMap(([, base = '']) => this.get(qualified(type, base)) ?? []);
    return [...new Set([type, ...bases.flatMap((base) => this.lineage(base))])];
  }
}

/** The full form of a `name` that occurs in `type`. */
export const qualified = (type: GirType, name: string): string =>
  name.includes('.') ? name : `${type.library}.${name}`;
