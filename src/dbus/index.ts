export { DBusError as Error } from './error.js';
export { export_object, type Export, type Implementation } from './export.js';
export { declare_interface, type Interface } from './interface.js';
export { own_name, type Name } from './name.js';
export { proxy, type Proxy } from './proxy.js';
export { variant } from './values.js';
