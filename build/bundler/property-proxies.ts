// Only a program that names a property_NAME() carries the code for those.
import { import_of, type Program } from './program.js';

export function prepare_property_proxies(program: Program): string {
  const called = program.find(/\bproperty_\w+(?=\s*(\?\.)?\()/g);
  const assigned = program.find(/\bproperty_\w+(?=\s*(\?\?|\|\|)?=[^=])/g);
  const own = [...assigned].filter((name) => !called.has(name));
  // It may also take one without a call, or put a name together, as in `property_${name}`.
  const named = [...called, ...program.find(/(?<=[.'"`])property_\w*/g)];
  if (named.every((name) => own.includes(name))) return '';
  if (program.find(/["']xfc-gjs(\/\w+)?["']/g).size === 0) return '';
  return `${import_of('install_property_proxies', 'property-proxies.ts')}
    install_property_proxies(${JSON.stringify(own)});`;
}
