import { define_interface, to_text } from './interface.js';

/** The names that have a code, which is their place here. Three codes have only a constant. */
const NAMES = [
  ...['IndexSize', '', 'HierarchyRequest', 'WrongDocument', 'InvalidCharacter', '', 'NoModificationAllowed'],
  ...['NotFound', 'NotSupported', 'InUseAttribute', 'InvalidState', 'Syntax', 'InvalidModification'],
  ...['Namespace', 'InvalidAccess', '', 'TypeMismatch', 'Security', 'Network', 'Abort', 'URLMismatch'],
  ...['QuotaExceeded', 'Timeout', 'InvalidNodeType', 'DataClone'],
];

const IRREGULAR: Record<number, string> = {
  2: 'DOMSTRING_SIZE',
  6: 'NO_DATA_ALLOWED',
  10: 'INUSE_ATTRIBUTE',
  16: 'VALIDATION',
};

export class DOMException extends Error {
  readonly #name: string;
  readonly #message: string;

  constructor(message: unknown = '', name: unknown = 'Error') {
    super();
    const options = typeof name === 'object' && name !== null ? name : { name }; // Node takes a cause in this way
    this.#message = to_text(message);
    this.#name = to_text(Reflect.get(options, 'name'));
    if ('cause' in options)
      Object.defineProperty(this, 'cause', { value: options.cause, writable: true, configurable: true });
  }

  override get name(): string {
    return this.#name;
  }

  override get message(): string {
    return this.#message;
  }

  get code(): number {
    return NAMES.findIndex((name) => name !== '' && `${name}Error` === this.#name) + 1;
  }
}

function constant_of(name: string, index: number): [string, number] {
  const words = IRREGULAR[index + 1] ?? name.replace(/\B(?=[A-Z][a-z])/g, '_').toUpperCase();
  return [`${words}_ERR`, index + 1];
}

define_interface(DOMException, Object.fromEntries(NAMES.map(constant_of)));
