// The merged descriptions. It needs no GTK.
import { escape_xml } from '../toolkit/xml.js';
import { NEEDS_ACTION, type Element, type Kind } from './description.js';
import { fault } from './tags.js';

/** One element of the merged UI. It lasts while any description names it. */
export class Node {
  readonly kind: Kind;
  readonly name: string;
  children: Node[] = [];
  readonly #by_name = new Map<string, Node>();
  /** What each description says of it, oldest first. */
  #mentions: { merge_id: number; element: Element }[] = [];

  constructor(kind: Kind, name: string) {
    this.kind = kind;
    this.name = name;
  }

  /** The newest description that gives an attribute decides it. */
  attribute<K extends 'action' | 'key' | 'expand'>(name: K): Element[K] | undefined {
    for (let index = this.#mentions.length - 1; index >= 0; index--) {
      const value = this.#mentions[index]!.element[name];
      if (value) return value;
    }
    return undefined;
  }

  /** Lays `element` over this node. If that throws, `remove(merge_id)` restores what was there. */
  merge(element: Element, merge_id: number): void {
    this.mention(element, merge_id);
    if (NEEDS_ACTION.includes(this.kind) && !this.attribute('action')) {
      if (!element.names_action)
        throw fault(
          element.line,
          `<${this.kind}> needs an action="NAME". Even a menu has one, for its label.`,
        );
      element.action = element.name;
    }
    for (const child of element.children) this.child_for(child).merge(child, merge_id);
  }

  mention(element: Element, merge_id: number): void {
    this.#mentions.push({ merge_id, element });
  }

  child_named(name: string): Node | undefined {
    return this.#by_name.get(name);
  }

  remove(merge_id: number): void {
    const others = this.#mentions.filter((mention) => mention.merge_id !== merge_id);
    if (others.length === this.#mentions.length) return;
    this.#mentions = others;
    for (const child of this.children) child.remove(merge_id);
    this.children = this.children.filter((child) => child.#mentions.length > 0);
    for (const [name, child] of this.#by_name) if (child.#mentions.length === 0) this.#by_name.delete(name);
  }

  /** The nodes from the top down to the one at `path`, such as `/MenuBar/File`. Empty if there is none. */
  trail(path: string): Node[] {
    const names = path.split('/').filter(Boolean);
    if (names[0] === 'ui' && !this.#by_name.has('ui')) names.shift();
    const trail: Node[] = [];
    for (const name of names) {
      const node = (trail.at(-1) ?? this).#by_name.get(name);
      if (!node) return [];
      trail.push(node);
    }
    return trail;
  }

  descendants(): Node[] {
    return this.children.flatMap((child) => [child, ...child.descendants()]);
  }

  /** The children, with the contents of each placeholder in its place. */
  items(): Node[] {
    return this.children.flatMap((child) => (child.kind === 'placeholder' ? child.items() : child));
  }

  to_xml(indent = ''): string {
    const [action, key, expand] = [this.attribute('action'), this.attribute('key'), this.attribute('expand')];
    const attributes = Object.entries(this.kind === 'ui' ? {} : { name: this.name, action, key, expand })
      .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escape_xml(String(value))}"`))
      .join('');
    const inside = this.children.map((child) => child.to_xml(`${indent}  `)).join('');
    return `${indent}<${this.kind}${attributes}${inside ? `>\n${inside}${indent}</${this.kind}>` : '/>'}\n`;
  }

  /** The child that an element is about. It is made if it is new. */
  child_for({ kind, name, at_top, line }: Element): Node {
    // Separators that have no name of their own are never the same one.
    const is_anonymous = kind === 'separator' && name === kind;
    const known = is_anonymous ? undefined : this.#by_name.get(name);
    if (known && known.kind !== kind)
      throw fault(line, `"${name}" is a <${known.kind}> here already. Give this <${kind}> another name.`);
    if (known) return known;

    const child = new Node(kind, name);
    if (!is_anonymous) this.#by_name.set(name, child);
    if (at_top) this.children.unshift(child);
    else this.children.push(child);
    return child;
  }
}
