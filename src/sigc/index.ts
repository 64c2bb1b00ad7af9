export { bind, bind_at } from './bind.js';
export type { Connection } from './connection.js';
export { connection } from './empty-connection.js';
export { hide } from './hide.js';
export { signal, type Signal } from './signal.js';
export { mem_fun, ptr_fun, track_obj } from './slot.js';
