import ts from 'typescript';
import type { Library } from './library.js';

/** Declarations that give each class of `library` a `signal_NAME()` and an `on_NAME()` for each of its signals. */
export function signal_members(library: Library, libraries: Library[]): string[] {
  const name = library.module.toLowerCase();
  const interfaces = [...library.signals].flatMap(([owner, signals]) => {
    const type = library.types.get(owner);
    if (!type) return [];

    // A class inherits these members from its parent, but only promises to have those of its interfaces.
    const implemented = (type.heritageClauses ?? [])
      .filter(({ token }) => token === ts.SyntaxKind.ImplementsKeyword)
      .flatMap(({ types }) => types.map(({ expression }) => expression.getText()))
      .filter((name) => has_signals(name, library, libraries));
    const heritage = implemented.map((name) => `${name}.SignalMembers`);
    const members = signals.members
      .filter(ts.isPropertySignature)
      .flatMap((signal) => declare(signal, signals));
    const parameters = type.typeParameters
      ? `<${type.typeParameters.map((node) => node.getText()).join(', ')}>`
      : '';
    return [
      `namespace ${owner} { interface SignalMembers {`,
      ...members,
      '} }',
      `interface ${owner}${parameters} extends ${[`${owner}.SignalMembers`, ...heritage].join(', ')} {}`,
    ];
  });

  return [
    "import type { SignalProxy } from 'xfc-gjs';",
    ...library.imports,
    `declare module '@girs/${name}/${name}' { namespace ${library.name} {`,
    ...interfaces,
    '} }',
  ];
}

function has_signals(type: string, home: Library, libraries: Library[]): boolean {
  const [name = '', namespace = home.name] = type.split('.').reverse();
  return libraries.some((library) => library.name === namespace && library.signals.has(name));
}

function declare(signal: ts.PropertySignature, siblings: ts.InterfaceDeclaration): string[] {
  const { name, type } = signal;
  if (!type || !ts.isFunctionTypeNode(type) || !('text' in name) || name.text.includes('::')) return [];

  const member = name.text.replaceAll('-', '_');
  const parameters = type.parameters.map((node) => node.getText()).join(', ');
  // Introspection offers "boolean | void" for a boolean signal, and a missing answer is a mistake.
  const result = type.type.getText().replace(/^boolean \| void$/, 'boolean');
  const handler_result = result === 'void' || result === 'boolean' ? result : `${result} | void`;
  const detailed = siblings.members.some(
    (node) => ts.isIndexSignatureDeclaration(node) && node.getText().includes(`\`${name.text}::`),
  );

  return [
    ts.getJSDocCommentsAndTags(signal)[0]?.getText() ?? '',
    `signal_${member}(${detailed ? 'detail?: string' : ''}): SignalProxy<(${parameters}) => ${result}>;`,
    `/** The virtual handler of \`signal_${member}()\`. */`,
    `on_${member}?(${parameters}): ${handler_result};`,
  ];
}
