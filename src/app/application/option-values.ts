// What a program declares of its command-line options, and which values fit. It needs no GLib.
import type Gio from 'gi://Gio?version=2.0';

/** One option of the command line. With neither `type` nor `choices` it is a flag, which takes no value. */
export interface Option {
  /** Its line in `--help`. */
  help: string;
  type?: 'string' | 'integer' | 'number' | 'file';
  /** The only values that it takes. */
  choices?: readonly string[];
  /** It may be given several times, and its value is a list. */
  many?: boolean;
  /** One letter, for a form such as `-a`. */
  short?: string;
  /** What `--help` calls the value, such as `URL`. */
  value_name?: string;
}

type OneValue<O extends Option> = O extends { choices: readonly (infer Choice)[] }
  ? Choice
  : { string: string; integer: number; number: number; file: Gio.File }[NonNullable<O['type']>];

/** The values of the options `T` in one launch. */
export type OptionValues<T extends Record<string, Option>> = {
  -readonly [Name in keyof T]: T[Name] extends { type: string } | { choices: object }
    ? T[Name] extends { many: true }
      ? OneValue<T[Name]>[]
      : OneValue<T[Name]> | undefined
    : boolean;
};

const TYPES = ['string', 'integer', 'number', 'file'];

/** The command line has dashes where a program has underscores. */
export const long_name = (name: string): string => name.replaceAll('_', '-');

export const is_flag = ({ type, choices }: Option): boolean => !type && !choices;

export const is_numeric = ({ type }: Option): boolean => type === 'integer' || type === 'number';

/** @param taken the forms that mean something already, such as `--help`. It gets those of this option. */
export function require_option(name: string, option: Option, taken: Set<string>): void {
  const refuse = (fault: string): never => {
    throw new TypeError(`The option "${name}" ${fault}`);
  };
  if (!/^[a-z][a-z\d]*([_-][a-z\d]+)*$/.test(name))
    refuse('needs another name. Use lower-case words joined by "_", as in dry_run.');
  if (typeof option?.help !== 'string') refuse('needs { help: … }, for --help.');
  const { type, choices, many, short } = option;
  if (type !== undefined && !TYPES.includes(type))
    refuse(`cannot be a "${type}". Its types are ${TYPES.join(', ')}.`);
  if (choices && (choices.length === 0 || (type ?? 'string') !== 'string'))
    refuse('needs one or more strings as its choices, and no other type.');
  if (many && is_flag(option)) refuse('takes no value, so it cannot take many. Give it a type.');
  if (short !== undefined && !/^[a-z\d]$/i.test(short))
    refuse(`needs one letter as its short form, not "${short}".`);
  for (const form of [`--${long_name(name)}`, ...(short ? [`-${short}`] : [])]) {
    if (taken.has(form)) refuse(`cannot be ${form}, which is taken. Choose another name.`);
    taken.add(form);
  }
}

export function fits({ type, choices }: Option, text: string): boolean {
  if (choices) return choices.includes(text);
  if (type === 'integer') return /^[+-]?\d+$/.test(text) && Number.isSafeInteger(Number(text));
  if (type === 'number') return /^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
  return true;
}
