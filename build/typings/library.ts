import ts from 'typescript';

/** What the declarations of one `@girs` package say about its library. */
export class Library {
  /** The namespace, such as `Gtk`. */
  readonly name: string;
  /** Every name in the namespace. */
  readonly exports: string[];
  /** The file's import statements, which the types of its signals need. */
  readonly imports: string[];
  /** The classes and interfaces, by name. */
  readonly types = new Map<string, ts.ClassDeclaration | ts.InterfaceDeclaration>();
  readonly enums = new Map<string, ts.EnumDeclaration>();
  /** The `SignalSignatures` of each class and interface that has them, by its name. */
  readonly signals = new Map<string, ts.InterfaceDeclaration>();

  constructor(
    readonly module: string,
    file: ts.SourceFile,
  ) {
    const namespace = file.statements.find(ts.isModuleDeclaration);
    const statements = body_of(namespace);
    this.name = namespace?.name.text ?? module;
    this.imports = file.statements.filter(ts.isImportDeclaration).map((node) => node.getText());
    this.exports = [...new Set(statements.flatMap(names_of))];

    for (const node of statements) {
      if ((ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) && node.name)
        this.types.set(node.name.text, node);
      if (ts.isEnumDeclaration(node)) this.enums.set(node.name.text, node);
      if (!ts.isModuleDeclaration(node)) continue;
      const signals = body_of(node)
        .filter(ts.isInterfaceDeclaration)
        .find(({ name }) => name.text === 'SignalSignatures');
      if (signals) this.signals.set(node.name.text, signals);
    }
  }
}

function body_of(namespace: ts.ModuleDeclaration | undefined): readonly ts.Statement[] {
  return namespace?.body && ts.isModuleBlock(namespace.body) ? namespace.body.statements : [];
}

function names_of(node: ts.Statement): string[] {
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.map(({ name }) => name.getText());
  const name = ts.getNameOfDeclaration(node as ts.DeclarationStatement);
  return name ? [name.getText()] : [];
}
