/** What a GIR file says of the properties of a class or an interface. Names have dashes. */
export interface TypeProperties {
  /** Its parent, and the interfaces that it implements or requires, as in `Gtk.Widget`. */
  bases: string[];
  /** Whether its instances may be of a class that no GIR file has. */
  is_abstract: boolean;
  writable: string[];
  read_only: string[];
  /** These two are among the writable. */
  construct_only: string[];
  write_only: string[];
}

/** Those of each class and interface in `girs`. The typings leave out some, and do not tell which a constructor can set. */
export function type_properties(girs: Map<string, Buffer>): Record<string, TypeProperties> {
  const types = [...girs].flatMap(([module, gir]) => {
    const qualified = (name = ''): string => (name.includes('.') ? name : `${module.split('-')[0]}.${name}`);
    const blocks = gir
      .toString('latin1')
      .matchAll(/<(class|interface) name="(\w+)"([^>]*[^/])>([^]*?)<\/\1>/g);
    return Array.from(blocks, ([, kind, name, attributes = '', body = '']) => {
      const bases = [
        ...attributes.matchAll(/\bparent="([\w.]+)"/g),
        ...body.matchAll(/<(?:implements|prerequisite) name="([\w.]+)"/g),
      ];
      const properties = [...body.matchAll(/<property name="([\w-]+)"[^>]*/g)];
      const names = (attribute: string, has = true): string[] =>
        properties
          .filter(([tag]) => tag.includes(attribute) === has)
          .map(([, property = '']) => property.replaceAll('_', '-'));
      const type: TypeProperties = {
        bases: bases.map(([, base]) => qualified(base)),
        is_abstract: kind === 'interface' || attributes.includes('abstract="1"'),
        writable: names('writable="1"'),
        read_only: names('writable="1"', false),
        construct_only: names('construct-only="1"'),
        write_only: names('readable="0"'),
      };
      return [qualified(name), type] as const;
    });
  });
  return Object.fromEntries(types);
}
