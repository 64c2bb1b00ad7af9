// What a program declares of an action, and the types that follow from that.
import Gio from 'gi://Gio?version=2.0';
import { is_type, type Unpacked } from '../../object/variants.js';
import { require_slot } from '../../sigc/slot.js';
import { require_type } from '../toolkit/misuse.js';

/** How the user meets an action, or one of its choices. */
export interface Presentation {
  /** For menus and the shortcuts window. An underscore marks the mnemonic. */
  label?: string;
  /** Such as `'<Control>s'`. Of several, menus show the first. */
  accel?: string | readonly string[];
}

interface Common extends Presentation {
  /** The heading that it is under in the shortcuts window. */
  section?: string;
  enabled?: boolean;
}

/** A declaration as the framework reads it, once the compiler has done its part. */
export interface Declaration extends Common {
  parameter?: string;
  state?: unknown;
  choices?: Record<string, Presentation>;
  activate?: (parameter?: unknown) => unknown;
  change?: (state: unknown) => unknown;
}

/** The member `K` of `T`, which is `unknown` where nothing was inferred. */
export type At<T, K> = K extends keyof T ? T[K] : unknown;

/** The arguments of an action whose declaration has the `parameter` P, the `state` S and the `choices` C. */
export type ParameterOf<P, S, C> = C extends object
  ? [choice: keyof C & string]
  : P extends string
    ? [parameter: Unpacked<P>]
    : [S] extends [string]
      ? [parameter: string]
      : [];

/** The type of an action's state, or undefined if it has none. */
export type StateOf<P, S, C> = unknown extends S
  ? undefined
  : ParameterOf<P, S, C> extends [infer Value]
    ? Value
    : boolean;

/** What a declaration may hold, given those three. */
type Checked<P, S, C> = Common &
  (unknown extends S
    ? { activate?: Work<ParameterOf<P, S, C>>; change?: never }
    : { change?: Work<[state: StateOf<P, S, C>]>; activate?: never });

/** The second argument of `add_actions()`. TypeScript infers one type for each name from each of these maps. */
export type Declarations<P, S, C> = { [K in keyof P]: { parameter?: P[K] } } & {
  [K in keyof S]: { state?: S[K] };
} & { [K in keyof C]: { choices?: C[K] } } & NoInfer<{
    [K in keyof P]: Checked<P[K], At<S, K>, At<C, K>> & Consistent<P[K], At<S, K>, At<C, K>>;
  }>;

type Consistent<P, S, C> = (unknown extends S ? unknown : { state: Readonly<StateOf<P, S, C>> }) &
  (C extends object
    ? { choices: Record<keyof C, Presentation>; parameter?: 's'; accel?: never }
    : ParameterOf<P, S, C> extends []
      ? { parameter?: never; choices?: never }
      : ParameterOf<P, S, C> extends [never]
        ? { parameter: 'a GVariant type' }
        : { accel?: never });

/** The GVariant types of an action's parameter and state, where it has them. */
export function types_of({
  parameter,
  state,
  choices,
}: Declaration): Record<'parameter' | 'state', string | null> {
  const taken = parameter ?? (choices || typeof state === 'string' ? 's' : null);
  return { parameter: taken, state: state === undefined ? null : (taken ?? 'b') };
}

const FIELDS = [
  'label',
  'accel',
  'section',
  'enabled',
  'parameter',
  'state',
  'choices',
  'activate',
  'change',
];

export function require_declaration(name: string, declaration: Declaration): void {
  const refuse = (fault: string): never => {
    throw new TypeError(`The action "${name}" ${fault}.`);
  };
  // Gio's own rule leaves out the underscore, but GTK and D-Bus take it.
  if (!Gio.Action.name_is_valid(name.replaceAll('_', '-')))
    refuse('needs another name. Use letters, digits, "-", "_" and "."');
  if (typeof declaration !== 'object' || !declaration)
    refuse('needs an object, such as { activate: () => … }');
  const stranger = Object.keys(declaration).find((field) => !FIELDS.includes(field));
  if (stranger) refuse(`has "${stranger}", which is none of ${FIELDS.join(', ')}`);

  const { parameter, state, choices, accel, activate, change } = declaration;
  const types = types_of(declaration);
  if (parameter !== undefined && !is_type(parameter))
    refuse('needs a GVariant type as its parameter, such as "s", "i" or "(ss)"');
  if (choices && types.parameter !== 's') refuse('has choices, so its parameter is a string. Leave that out');
  if (types.state && !types.parameter && typeof state !== 'boolean')
    refuse('needs the type of its state. Add one, as in { parameter: "i" }');
  if (accel && types.parameter)
    refuse('takes a parameter, which a key cannot give. Put each accel in "choices"');
  if (types.state ? activate : change)
    refuse(
      types.state
        ? 'has a state, so its function is "change"'
        : 'has no state, so its function is "activate"',
    );
  const slot = activate ?? change;
  if (slot !== undefined) require_slot(`The action "${name}"`, slot);
  for (const { label = '' } of [declaration, ...Object.values(choices ?? {})])
    require_type(`The label of "${name}"`, label, 'string');
}

/** The second form tells a linter that it may be async. */
type Work<A extends unknown[]> = ((...args: A) => void) | ((...args: A) => Promise<unknown>);
