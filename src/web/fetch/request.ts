import { define_interface } from '../interface.js';
import { Body, content_of } from './body.js';
import { extract, type Content } from './content.js';
import { Headers, TOKEN } from './headers.js';
import { absolute_url, has_credentials } from './urls.js';

/** The values of each option that has a list of them, with its default first. */
const CHOICES = {
  cache: ['default', 'no-store', 'reload', 'no-cache', 'force-cache', 'only-if-cached'],
  credentials: ['same-origin', 'omit', 'include'],
  mode: ['cors', 'no-cors', 'same-origin'],
  redirect: ['follow', 'manual', 'error'],
  duplex: ['half'],
} as const;

type Choices = { [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number] };

interface Settings extends Choices {
  url: string;
  method: string;
  integrity: string;
  keepalive: boolean;
  referrer: string;
  referrerPolicy: string;
  signal: AbortSignal | null;
}

/** The signal that the program gave. `request.signal` would make another, which follows it. */
export let given_signal_of: (request: Request) => AbortSignal | null;

export class Request extends Body {
  readonly #settings: Settings;
  #signal: AbortSignal | undefined;

  static {
    given_signal_of = (request) => request.#settings.signal;
  }

  constructor(input: unknown, init?: RequestInit | null) {
    init ??= {};
    if (typeof init !== 'object') throw new TypeError("A request's options must be an object.");
    const base = input instanceof Request ? input : undefined;
    const settings = settings_of(base ? base.#settings : { url: checked_url(input) }, init);
    const headers = new Headers(init.headers === undefined ? base?.headers : init.headers);
    super(content_for(settings.method, headers, init, base), headers);
    this.#settings = settings;
  }

  get url(): string {
    return this.#settings.url;
  }

  get method(): string {
    return this.#settings.method;
  }

  get signal(): AbortSignal {
    const { signal } = this.#settings;
    return (this.#signal ??= AbortSignal.any(signal ? [signal] : []));
  }

  get redirect(): Choices['redirect'] {
    return this.#settings.redirect;
  }

  get cache(): Choices['cache'] {
    return this.#settings.cache;
  }

  get credentials(): Choices['credentials'] {
    return this.#settings.credentials;
  }

  get mode(): Choices['mode'] {
    return this.#settings.mode;
  }

  get duplex(): Choices['duplex'] {
    return this.#settings.duplex;
  }

  get integrity(): string {
    return this.#settings.integrity;
  }

  get keepalive(): boolean {
    return this.#settings.keepalive;
  }

  get referrer(): string {
    return this.#settings.referrer;
  }

  get referrerPolicy(): string {
    return this.#settings.referrerPolicy;
  }

  get destination(): string {
    return '';
  }

  clone(): Request {
    const content = content_of(this)?.clone();
    const init = { ...this.#settings, headers: this.headers, [CONTENT]: content };
    return new Request(this.url, init);
  }
}

define_interface(Request);

/** The option by which a clone gets its content. */
const CONTENT = Symbol();

function checked_url(input: unknown): string {
  const url = absolute_url(input);
  if (has_credentials(url))
    throw new TypeError(
      'A request cannot have a URL that includes credentials. Send an Authorization header.',
    );
  return url.href;
}

function settings_of(base: Partial<Settings> & { url: string }, init: RequestInit): Settings {
  const choices = Object.entries(CHOICES).map(([name, values]: [string, readonly string[]]) => {
    const value = init[name as keyof Choices] ?? base[name as keyof Choices] ?? values[0]!;
    if (values.includes(value)) return [name, value];
    throw new TypeError(`The option "${name}" is "${value}", which is none of ${values.join(', ')}.`);
  });
  const { signal = base.signal ?? null } = init;
  if (
    signal !== null &&
    (typeof signal.aborted !== 'boolean' || typeof signal.addEventListener !== 'function')
  )
    throw new TypeError(
      'The option "signal" must be an AbortSignal, such as the "signal" of an AbortController.',
    );
  return {
    ...(Object.fromEntries(choices) as Choices),
    url: base.url,
    method: checked_method(String(init.method ?? base.method ?? 'GET')),
    integrity: String(init.integrity ?? base.integrity ?? ''),
    keepalive: Boolean(init.keepalive ?? base.keepalive),
    referrer: String(init.referrer ?? base.referrer ?? 'about:client'),
    referrerPolicy: init.referrerPolicy ?? base.referrerPolicy ?? '',
    signal,
  };
}

function checked_method(method: string): string {
  if (!TOKEN.test(method)) throw new TypeError(`${JSON.stringify(method)} is not a valid HTTP method.`);
  if (/^(CONNECT|TRACE|TRACK)$/i.test(method))
    throw new TypeError(`The HTTP method ${method} is unsupported.`);
  return /^(DELETE|GET|HEAD|OPTIONS|POST|PUT)$/i.test(method) ? method.toUpperCase() : method;
}

function content_for(
  method: string,
  headers: Headers,
  init: RequestInit & { [CONTENT]?: Content },
  base: Request | undefined,
): Content | undefined {
  if (CONTENT in init) return init[CONTENT];
  const body = init.body ?? undefined;
  const inherited = base && content_of(base);
  if ((body !== undefined || inherited) && (method === 'GET' || method === 'HEAD'))
    throw new TypeError(`A ${method} request cannot have a body. Name another method, such as POST.`);
  if (body === undefined) return inherited?.move();

  const [content, type] = extract(body);
  if (!content.whole && init.duplex === undefined)
    throw new TypeError("A request whose body is a stream needs the option duplex: 'half'.");
  if (type && !headers.has('content-type')) headers.set('content-type', type);
  return content;
}
