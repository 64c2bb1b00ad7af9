import { Gtk } from 'xfc-gjs';

const url = new URL('b', new URL('https://example.org/a'));
for (const [name, value] of url.searchParams) print(name.length, value.length, URL.canParse(value));
const signal: AbortSignal = AbortSignal.any([new Gtk.Label().get_abort_signal(), AbortSignal.timeout(5)]);
new EventTarget().addEventListener('a', (event) => print(event.type), { signal, once: true });
const detail: number = new CustomEvent('a', { detail: 5 }).detail;
const copy: Map<string, number> = structuredClone(new Map([[atob(btoa('a')), detail]]));
const bytes: Uint8Array = globalThis.crypto.getRandomValues(new Uint8Array(copy.size));
queueMicrotask(() => print(new TextDecoder(url.hash).decode(bytes, { stream: true }), performance.now()));
print(new DOMException('a', 'AbortError').code === DOMException.ABORT_ERR, crypto.randomUUID());

print(document); // TS2584
print(window); // TS2304
print(self); // TS2304
print(localStorage); // TS2304
print(crypto.subtle); // TS2339
crypto.getRandomValues(new Float64Array(1)); // TS2345
new URL(); // TS2554
url.origin = 'a'; // TS2540
print(URL.parse('a').href); // TS2531
new AbortSignal(); // TS2554
signal.aborted = true; // TS2540
AbortSignal.timeout('5'); // TS2345
new Gtk.Adjustment().get_abort_signal(); // TS2339

export { createHash } from 'node:crypto'; // TS2591
print(Buffer.from('a'), process.env); // TS2591 TS2591
new Worker('a.js'); // TS2304
