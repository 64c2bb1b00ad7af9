// The globals that packages expect of Node or of a browser, and that no bundle has.

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

export const OF_NODE = words('process Buffer __dirname __filename require');

export const OF_BROWSERS = words(`
  document navigator location history screen localStorage sessionStorage indexedDB caches customElements
  addEventListener removeEventListener dispatchEvent postMessage importScripts alert confirm prompt
  getComputedStyle getSelection matchMedia requestAnimationFrame cancelAnimationFrame requestIdleCallback
  innerWidth innerHeight devicePixelRatio scrollX scrollY scrollTo
  Node NodeList NodeFilter Element Document DocumentFragment ShadowRoot Range Window CSS CSSStyleSheet
  DOMParser XMLSerializer XMLHttpRequest WebSocket EventSource Worker SharedWorker MessageChannel BroadcastChannel
  MutationObserver ResizeObserver IntersectionObserver FileReader Image ImageData OffscreenCanvas Path2D
  Audio AudioContext MouseEvent KeyboardEvent PointerEvent CompressionStream DecompressionStream URLPattern
  PerformanceObserver RTCPeerConnection WebTransport createImageBitmap crypto.subtle`);

/** Globals of Node that bundlers for browsers supply, as code. A bundle gets those that a package uses without a test. */
export const STAND_INS = new Map([
  ['global', 'globalThis'],
  ['setImmediate', '(callback, ...values) => setTimeout(callback, 0, ...values)'],
  ['clearImmediate', 'clearTimeout'],
]);

export const is_missing = (name: string): boolean =>
  OF_NODE.has(name) || OF_BROWSERS.has(name) || /^(HTML|SVG)\w*Element$/.test(name);
