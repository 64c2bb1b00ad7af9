/** The modules of src/web that have the web's globals, each with those that it exports. */
const MODULES: Record<string, string> = {
  'abort.ts': 'AbortController AbortSignal',
  'base64.ts': 'atob btoa',
  'crypto.ts': 'crypto',
  'dom-exception.ts': 'DOMException',
  'events.ts': 'CustomEvent Event EventTarget',
  'microtask.ts': 'queueMicrotask',
  'performance.ts': 'performance',
  'self.ts': 'self',
  'structured-clone.ts': 'structuredClone',
  'url.ts': 'URL URLSearchParams',
};

/** The globals that the bundler supplies, each with its module. */
export const WEB_GLOBALS = new Map(
  Object.entries(MODULES).flatMap(([file, names]) => names.split(' ').map((name) => [name, file] as const)),
);
