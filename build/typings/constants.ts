// XFC's constants are the C names of the members of enums, without the library's prefix: GTK_POS_TOP is Gtk.POS_TOP.

export interface FlatConstant {
  /** As in `POS_TOP`. */
  name: string;
  value: number;
  /** As in `PositionType`. */
  owner: string;
  /** As in `TOP`. */
  member: string;
}

const attribute = (tag: string, name: string): string =>
  new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1] ?? '';

const tag_at = (gir: Buffer, start: number): string => gir.toString('latin1', start, gir.indexOf('>', start));

/** Those of one library. It may have another use for some of their names. */
export function flat_constants(gir: Buffer): FlatConstant[] {
  const prefix = prefix_of(tag_at(gir, gir.indexOf('<namespace')));
  const found = new Map<string, FlatConstant>();
  for (const kind of ['enumeration', 'bitfield'])
    for (let at = gir.indexOf(`<${kind} `); at !== -1; at = gir.indexOf(`<${kind} `, at + 1)) {
      const head = tag_at(gir, at);
      if (head.endsWith('/') || head.includes('introspectable="0"')) continue;
      const owner = attribute(head, 'name');
      const body = gir.toString('latin1', at, gir.indexOf(`</${kind}>`, at));
      for (const [tag] of body.matchAll(/<member\s[^>]*/g)) {
        const name = (/\sc:identifier="(\w+)"/.exec(tag)?.[1] ?? '').replace(prefix, '');
        if (!/^[A-Z]/.test(name) || found.has(name)) continue;
        const [, member = ''] = /\sname="([^"]*)"/.exec(tag) ?? [];
        const value = Number(/\svalue="([^"]*)"/.exec(tag)?.[1]);
        found.set(name, { name, value, owner, member: member.toUpperCase().replaceAll('-', '_') });
      }
    }
  return [...found.values()];
}

/** The longest that fits: GdkPixbuf has both GDK_PIXBUF_ROTATE_NONE and GDK_INTERP_HYPER. */
function prefix_of(namespace: string): RegExp {
  const prefixes = ['name', 'c:symbol-prefixes', 'c:identifier-prefixes']
    .flatMap((name) => attribute(namespace, name).match(/\w+/g) ?? [])
    .map((prefix) => prefix.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase());
  return new RegExp(`^(${prefixes.sort((a, b) => b.length - a.length).join('|')})_`);
}
