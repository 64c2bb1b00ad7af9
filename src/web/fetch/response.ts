import { define_interface } from '../interface.js';
import { Body, content_of } from './body.js';
import { Content, extract } from './content.js';
import { Headers, is_locked, lock } from './headers.js';
import { absolute_url } from './urls.js';

export const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
export const EMPTY_STATUSES = [101, 204, 205, 304];

interface Facts {
  type: ResponseType;
  url: string;
  redirected: boolean;
  status: number;
  statusText: string;
}

const DEFAULTS: Facts = { type: 'default', url: '', redirected: false, status: 200, statusText: '' };

/** Given to the constructor in place of a body, it makes a response that a program could not. */
class Parts {
  readonly facts: Facts;
  readonly headers: Headers;
  readonly content: Content | undefined;

  constructor(facts: Partial<Facts>, headers: Headers, content?: Content) {
    this.facts = { ...DEFAULTS, ...facts };
    this.headers = headers;
    this.content = content;
  }
}

export function make_response(facts: Partial<Facts>, headers: Headers, content?: Content): Response {
  return new Response(new Parts(facts, lock(headers), content));
}

export class Response extends Body {
  readonly #facts: Facts;

  constructor(body?: unknown, init?: ResponseInit | null) {
    const { facts, headers, content } =
      body instanceof Parts ? body : parts_of(body ?? undefined, init ?? {});
    super(content, headers);
    this.#facts = facts;
  }

  static error(): Response {
    return make_response({ type: 'error', status: 0 }, new Headers());
  }

  static redirect(url: string | URL, status = 302): Response {
    const location = absolute_url(url).href;
    if (!REDIRECT_STATUSES.includes(status))
      throw new RangeError(
        `The status of a redirect is one of ${REDIRECT_STATUSES.join(', ')}, and not ${status}.`,
      );
    return make_response({ status }, new Headers({ location }));
  }

  static json(value: unknown, init?: ResponseInit): Response {
    const text = JSON.stringify(value) as string | undefined;
    if (text === undefined) throw new TypeError(`A value of type ${typeof value} is not JSON serializable.`);
    return new Response(new Blob([text], { type: 'application/json' }), init);
  }

  get type(): ResponseType {
    return this.#facts.type;
  }

  get url(): string {
    return this.#facts.url;
  }

  get redirected(): boolean {
    return this.#facts.redirected;
  }

  get status(): number {
    return this.#facts.status;
  }

  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  get statusText(): string {
    return this.#facts.statusText;
  }

  clone(): Response {
    const headers = new Headers(this.headers);
    if (is_locked(this.headers)) lock(headers);
    return new Response(new Parts(this.#facts, headers, content_of(this)?.clone()));
  }
}

define_interface(Response);

function parts_of(body: unknown, init: ResponseInit): Parts {
  if (typeof init !== 'object') throw new TypeError("A response's options must be an object.");
  const facts = { status: Math.trunc(init.status ?? 200), statusText: String(init.statusText ?? '') };
  if (!(facts.status >= 200 && facts.status <= 599))
    throw new RangeError(`A response's status must be from 200 to 599, and not ${init.status}.`);
  if (/[^\t -~\x80-\xff]/.test(facts.statusText))
    throw new TypeError(`${JSON.stringify(facts.statusText)} is an invalid statusText.`);
  const headers = new Headers(init.headers);
  if (body === undefined) return new Parts(facts, headers);

  if (EMPTY_STATUSES.includes(facts.status))
    throw new TypeError(`A response with the status ${facts.status} cannot have a body.`);
  const [content, type] = extract(body);
  if (type && !headers.has('content-type')) headers.set('content-type', type);
  return new Parts(facts, headers, content);
}
