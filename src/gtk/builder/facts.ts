// What "xfc check" asks the installed GTK, and what it is told. It needs no GTK itself.

/** What a value is to JavaScript. */
export type Kind = 'string' | 'number' | 'boolean' | 'object' | 'other';

export interface PropertyFacts {
  /** The type of its values, if that is known. */
  type?: string | undefined;
  kind: Kind;
  is_readable: boolean;
  is_writable: boolean;
  is_construct_only: boolean;
}

export interface SignalFacts {
  arguments: number;
  is_detailed: boolean;
}

export interface TypeFacts {
  name: string;
  kind: Kind;
  /** Itself, its ancestors and its interfaces. */
  is_a: string[];
  is_interface: boolean;
  is_abstract: boolean;
  properties: Record<string, PropertyFacts>;
  signals: Record<string, SignalFacts>;
}

/** A type is given by its GType name, or by its library and name, as in `Adw-1.Bin`. */
export type Question =
  | [about: 'type', type: string]
  | [about: 'value', type: string, text: string, property?: string]
  | [about: 'version'];

export interface Answers {
  type: TypeFacts | null;
  /** Why the text is no value of that type, or of that property of it. */
  value: string | null;
  /** The minor version of GTK. */
  version: number;
}
