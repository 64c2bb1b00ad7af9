/** The conditions of `exports` that hold besides "browser". GJS is most like a web worker, which has no DOM. */
export const PACKAGE_CONDITIONS = ['gjs', 'worker'];
