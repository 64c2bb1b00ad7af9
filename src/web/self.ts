// The browser builds of packages reach the global object by this name, which Deno and web workers have without a DOM.
export const self = globalThis;
