type HeadersInit = Headers | Record<string, string> | Iterable<readonly string[]>;

/** The headers of a request or a response. Case does not matter in their names. */
interface Headers {
  append(name: string, value: string): void;
  delete(name: string): void;
  /** Several values of one name are joined by commas. */
  get(name: string): string | null;
  getSetCookie(): string[];
  has(name: string): boolean;
  set(name: string, value: string): void;
  forEach(callback: (value: string, name: string, headers: Headers) => void, self?: unknown): void;
  entries(): IterableIterator<[string, string]>;
  keys(): IterableIterator<string>;
  values(): IterableIterator<string>;
  [Symbol.iterator](): IterableIterator<[string, string]>;
}

declare var Headers: {
  prototype: Headers;
  new (init?: HeadersInit): Headers;
};

type BodyInit =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | Blob
  | FormData
  | URLSearchParams
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>;

/** The content of a request or a response, which can be read once. */
interface Body {
  readonly body: ReadableStream<Uint8Array<ArrayBuffer>> | null;
  readonly bodyUsed: boolean;
  arrayBuffer(): Promise<ArrayBuffer>;
  blob(): Promise<Blob>;
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
  formData(): Promise<FormData>;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as JSON.parse() has it
  json(): Promise<any>;
  /** Decodes it as UTF-8, whatever its Content-Type says. */
  text(): Promise<string>;
}

type RequestCache = 'default' | 'force-cache' | 'no-cache' | 'no-store' | 'only-if-cached' | 'reload';
type RequestCredentials = 'include' | 'omit' | 'same-origin';
type RequestInfo = Request | string;
type RequestMode = 'cors' | 'no-cors' | 'same-origin';
type RequestRedirect = 'error' | 'follow' | 'manual';

interface RequestInit {
  method?: string | undefined;
  headers?: HeadersInit | undefined;
  body?: BodyInit | null | undefined;
  /** A body that is a stream needs it. */
  duplex?: 'half' | undefined;
  redirect?: RequestRedirect | undefined;
  /** Its abort closes the connection, and rejects with its reason. */
  signal?: AbortSignal | null | undefined;
  /** The hash that the response's body must have, as in `sha256-BASE64`. */
  integrity?: string | undefined;
  /** There is no cache here. It sets the headers for those on the way. */
  cache?: RequestCache | undefined;
  /** Has no effect outside a browser. */
  credentials?: RequestCredentials | undefined;
  /** Has no effect outside a browser. */
  keepalive?: boolean | undefined;
  /** Has no effect outside a browser. */
  mode?: RequestMode | undefined;
  /** Has no effect. Set the header Referer. */
  referrer?: string | undefined;
  /** Has no effect. */
  referrerPolicy?: string | undefined;
}

/** What `fetch()` sends. */
interface Request extends Body {
  readonly cache: RequestCache;
  readonly credentials: RequestCredentials;
  readonly destination: string;
  readonly duplex: 'half';
  readonly headers: Headers;
  readonly integrity: string;
  readonly keepalive: boolean;
  readonly method: string;
  readonly mode: RequestMode;
  readonly redirect: RequestRedirect;
  readonly referrer: string;
  readonly referrerPolicy: string;
  readonly signal: AbortSignal;
  readonly url: string;
  clone(): Request;
}

declare var Request: {
  prototype: Request;
  new (input: RequestInfo | URL, init?: RequestInit): Request;
};

type ResponseType = 'basic' | 'cors' | 'default' | 'error' | 'opaque' | 'opaqueredirect';

interface ResponseInit {
  headers?: HeadersInit | undefined;
  status?: number | undefined;
  statusText?: string | undefined;
}

/** What `fetch()` gives, as soon as the headers have come. */
interface Response extends Body {
  readonly headers: Headers;
  /** Whether the status is from 200 to 299. */
  readonly ok: boolean;
  readonly redirected: boolean;
  readonly status: number;
  readonly statusText: string;
  readonly type: ResponseType;
  /** The address after all redirects. */
  readonly url: string;
  clone(): Response;
}

declare var Response: {
  prototype: Response;
  new (body?: BodyInit | null, init?: ResponseInit): Response;
  error(): Response;
  json(value: unknown, init?: ResponseInit): Response;
  redirect(url: string | URL, status?: number): Response;
};

/** Sends an HTTP request. It rejects with a `TypeError` if the network fails it, but not for a status such as 404. */
declare function fetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response>;
