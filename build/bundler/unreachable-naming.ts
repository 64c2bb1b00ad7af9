/**
 * esbuild names a function in a statement after it, even where that follows a `return`, as it does in many packages.
 * GJS would warn of each such statement at every start. The lines stay, for the source map.
 */
export function without_unreachable_naming(code: string): string {
  if (!/^ +__name\(/m.test(code)) return code;
  /** The indentation of each open block that has returned. */
  const returned: number[] = [];
  const lines = code.split('\n').map((line, index, all) => {
    const depth = line.search(/\S/);
    // The lines of a template literal may have any indentation.
    const ends_block = /^ *(\}|case |default:)/.test(line);
    while (ends_block && depth < (returned.at(-1) ?? 0)) returned.pop();
    const is_body = /(\)|\belse)$/.test(all[index - 1] ?? ''); // of an `if` or a loop with no braces
    if (/^ +return\b/.test(line) && !is_body) returned.push(depth);
    return depth === returned.at(-1) && /^ +__name\([\w$]+, "[\w$]+"\);$/.test(line) ? '' : line;
  });
  return lines.join('\n');
}
