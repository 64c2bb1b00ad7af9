// The compiler would give an import of a source file its module's type, even "with { type: 'text' }".
// It cannot resolve a path with this ending, which the bundler passes over.
declare module '*.ts?text' {
  const text: string;
  export default text;
}
