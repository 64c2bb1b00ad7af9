/** The modules of src/web that have the web's globals, each with those that it exports. */
const MODULES: Record<string, string> = {
  'abort.ts': 'AbortController AbortSignal',
  'base64.ts': 'atob btoa',
  'blob.ts': 'Blob',
  'crypto.ts': 'crypto',
  'dom-exception.ts': 'DOMException',
  'events.ts': 'CustomEvent Event EventTarget',
  'fetch/fetch.ts': 'fetch',
  'fetch/headers.ts': 'Headers',
  'fetch/request.ts': 'Request',
  'fetch/response.ts': 'Response',
  'file.ts': 'File',
  'form-data.ts': 'FormData',
  'microtask.ts': 'queueMicrotask',
  'performance.ts': 'performance',
  'self.ts': 'self',
  'streams.ts': [
    'ByteLengthQueuingStrategy CountQueuingStrategy ReadableByteStreamController ReadableStream',
    'ReadableStreamBYOBReader ReadableStreamBYOBRequest ReadableStreamDefaultController ReadableStreamDefaultReader',
    'TransformStream TransformStreamDefaultController',
    'WritableStream WritableStreamDefaultController WritableStreamDefaultWriter',
  ].join(' '),
  'structured-clone.ts': 'structuredClone',
  'text-streams.ts': 'TextDecoderStream TextEncoderStream',
  'url.ts': 'URL URLSearchParams',
};

/** The globals that the bundler supplies, each with its module. */
export const WEB_GLOBALS = new Map(
  Object.entries(MODULES).flatMap(([file, names]) => names.split(' ').map((name) => [name, file] as const)),
);
