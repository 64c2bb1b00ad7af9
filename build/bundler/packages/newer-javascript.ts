// Packages are written for newer engines than that of GJS 1.74. core-js has the built-in functions that it lacks.

/** What a package's code looks like if it uses a function, where that function lives, and its module in core-js. */
type Feature = [sign: RegExp, place: string, module: string];

const kebab = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

function methods(type: string, names: string, before = '', ending = ''): Feature[] {
  return names
    .split(' ')
    .map((name) => [
      new RegExp(String.raw`${before}\.${name}\(`),
      `${type === 'Iterator' ? '[].keys()' : `${type}.prototype`}.${name}`,
      `es.${type.toLowerCase()}.${kebab(name)}${ending}`,
    ]);
}

function functions(paths: string): Feature[] {
  return paths.split(' ').map((path) => {
    const [type = '', name = ''] = path.split('.');
    return [
      new RegExp(String.raw`\b${type}\.${name}\b`),
      `globalThis.${type}?.${name}`,
      `es.${type.toLowerCase()}.${kebab(name)}`,
    ];
  });
}

const ITERATOR_METHODS = 'map filter flatMap take drop toArray forEach reduce some every find';

const FEATURES = [
  ...methods('Array', 'findLast findLastIndex toReversed toSorted toSpliced'),
  ...methods('String', 'isWellFormed toWellFormed'),
  // Zod's `z` and Lodash's `_` have functions of these names.
  ...methods(
    'Set',
    'union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom',
    String.raw`(?<!\b[z_])`,
    '.v2',
  ),
  // Arrays have most of these names too, so the chain must begin with a call that gives an iterator.
  ...methods(
    'Iterator',
    ITERATOR_METHODS,
    String.raw`(?:\.(?:keys|values|entries)\(\)|\.matchAll\([^()]*\)|\bIterator\.from\(.*\))(?:\.\w+\(.*\))?`,
  ),
  ...functions(
    'Array.fromAsync Iterator.from Map.groupBy Object.groupBy Promise.try Promise.withResolvers RegExp.escape',
  ),
];

/** The statements that supply what `code` names. An engine that has a function keeps its own. */
export function newer_javascript_for(code: string): string[] {
  return FEATURES.filter(([sign]) => sign.test(code)).map(([, place, module]) => {
    const modules = module.startsWith('es.iterator.') ? ['es.iterator.constructor', module] : [module];
    return `if (!${place}) ${modules.map((each) => `require('core-js/modules/${each}.js')`).join()};`;
  });
}
