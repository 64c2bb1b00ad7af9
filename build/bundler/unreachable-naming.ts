/**
 * esbuild names a function in a statement after it, even where that follows a `return`, as it does in many packages.
 * GJS would warn of each such statement at every start. The lines stay, for the source map.
 */
export function without_unreachable_naming(code: string): string {
  if (!/^ +__name\(/m.test(code)) return code;
  /** The indentation of each open block that has returned. */
  const returned: number[] = [];
  const lines = code.split('\n').map((line) => {
    const depth = line.search(/\S/);
    while (depth >= 0 && depth < (returned.at(-1) ?? 0)) returned.pop();
    if (/^ +return\b/.test(line)) returned.push(depth);
    return depth === returned.at(-1) && /^ +__name\([\w$]+, "[\w$]+"\);$/.test(line) ? '' : line;
  });
  return lines.join('\n');
}
