import type ts from 'typescript';
import type { Kind, SignalFacts, TypeFacts } from '../../src/gtk/builder/facts.js';
import { ANY_PROPERTY, type OwnClass, type OwnProperty } from './own-classes.js';

interface Parts {
  /** What a message calls it. */
  name: string;
  /** The TypeScript type of its instances. */
  type: ts.Type | undefined;
  /** Itself, or its nearest C class. Of one that is not known, nothing is refused. */
  native: TypeFacts | undefined;
  own?: OwnClass;
}

/** A type that a UI file names: one of a library, or a class of the program's. */
export class UiClass {
  readonly name: string;
  readonly type: ts.Type | undefined;
  readonly native: TypeFacts | undefined;
  readonly #own: OwnClass | undefined;

  constructor({ name, type, native, own }: Parts) {
    this.name = name;
    this.type = type;
    this.native = native;
    this.#own = own;
  }

  get kind(): Kind {
    return this.native?.kind ?? 'other';
  }

  get is_own(): boolean {
    return this.#own !== undefined;
  }

  get needs_content(): boolean {
    return Boolean(this.#own?.needs_content);
  }

  /** Whether it may have properties and signals that are not known. */
  get is_open(): boolean {
    return !this.native || Boolean(this.#own?.is_open);
  }

  /** False only if it surely is no `base`. A class of the program's may implement any interface. */
  may_be(base: TypeFacts | null | undefined): boolean {
    if (!base || !this.native || (this.is_own && base.is_interface)) return true;
    return this.native.is_a.includes(base.name);
  }

  has_own_property(name: string): boolean {
    return this.#own?.properties.has(canonical(name)) ?? false;
  }

  property(name: string): OwnProperty | undefined {
    const known =
      this.#own?.properties.get(canonical(name)) ?? field(this.native?.properties, canonical(name));
    return known ?? (this.is_open ? ANY_PROPERTY : undefined);
  }

  /** Whether GObject knows the signal. */
  has_signal(name: string): boolean {
    return this.is_open || Boolean(this.#own?.signals.has(canonical(name)) || this.signal(name));
  }

  signal(name: string): SignalFacts | undefined {
    return this.#own?.signals.get(canonical(name)) ?? field(this.native?.signals, canonical(name));
  }
}

export const canonical = (name: string): string => name.replaceAll('_', '-');

const field = <T>(table: Record<string, T> | undefined, name: string): T | undefined =>
  table && Object.hasOwn(table, name) ? table[name] : undefined;
