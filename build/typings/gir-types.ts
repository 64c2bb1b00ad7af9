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
const HEAD = /^\s*<(class|interface|record|union|enumeration|bitfield|callback) name="(\w+)"/;

/** The types of some GIR files. Each is read when it is asked for, since the files have megabytes. */
export class GirTypes {
  readonly #girs: Map<string, Buffer>;
  /** The bytes of each type, by its library and its name. */
  readonly #indices = new Map<string, Map<string, Buffer>>();
  readonly #types = new Map<string, GirType | undefined>();

  constructor(girs: Map<string, Buffer>) {
    this.#girs = new Map([...girs].map(([module, gir]) => [module.replace(/-.*/, ''), gir]));
  }

  get(name: string): GirType | undefined {
    if (!this.#types.has(name)) this.#types.set(name, this.#read(name));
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

  #read(name: string): GirType | undefined {
    const [library = '', short = ''] = name.split('.');
    const gir = this.#girs.get(library);
    if (gir && !this.#indices.has(library)) this.#indices.set(library, index_of(gir));
    const xml = this.#indices.get(library)?.get(short)?.toString('latin1');
    return xml
      ? { library, name, kind: HEAD.exec(xml)![1]!, tag: xml.slice(0, xml.indexOf('>')), xml }
      : undefined;
  }
}

function index_of(gir: Buffer): Map<string, Buffer> {
  const index = new Map<string, Buffer>();
  for (let start = gir.indexOf(START), end; start !== -1; start = end) {
    end = gir.indexOf(START, start + 1);
    const name = HEAD.exec(gir.toString('latin1', start, start + 100))?.[2];
    if (name) index.set(name, gir.subarray(start, end === -1 ? gir.length : end));
  }
  return index;
}

/** The full form of a `name` that occurs in `type`. */
export const qualified = (type: GirType, name: string): string =>
  name.includes('.') ? name : `${type.library}.${name}`;
