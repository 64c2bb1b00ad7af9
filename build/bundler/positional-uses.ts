// Finds the classes that a program may give positional arguments. It goes by the text, as esbuild prints it.

interface Use {
  name: string;
  /** The variable or the member that it is taken from. */
  holder: string;
  /** False if the name is only a string, which counts if the holder is a library. */
  is_sure: boolean;
}

/** The base of a class with decorators is written as `extends (_a = Base, …)`. */
const KEYWORD = '(?:\\b(new|extends|instanceof) (?:\\(_\\w+ = )?)?';
/** The statements with which esbuild completes a class. */
const CLASS_SET_UP = /^__(?:decorateElement|decoratorMetadata|name)\(.*\);$|^var (\w+) = _\1;$/gm;
const CHAIN = new RegExp(`${KEYWORD}(?<![\\w$])([\\w$]*(?:\\??\\.[\\w$]+)+)`, 'g');
const CLASS_NAME = /^[A-Z]\w*[a-z]/;
/** The members of a class that lead to its constructor. */
const TO_CONSTRUCTOR = /^\.(implementing|bind|prototype\.constructor)\b/;
/** What follows the bracket of a call that has no arguments, or begins with an object. */
const NOT_POSITIONAL = /^\s*[{)]/;

export function positional_uses(printed: string): Use[] {
  const code = printed.replace(CLASS_SET_UP, '');
  const uses: Use[] = [];
  for (const { 0: whole, 1: keyword, 2: chain = '', index } of code.matchAll(CHAIN)) {
    const words = chain.split(/\??\./);
    const at = words.findLastIndex((word) => CLASS_NAME.test(word));
    if (at < 1) continue;
    const is_used =
      at === words.length - 1
        ? !is_harmless(code, keyword, index + whole.length)
        : TO_CONSTRUCTOR.test(`.${words.slice(at + 1).join('.')}`);
    if (is_used) uses.push({ name: words[at]!, holder: words[at - 1]!, is_sure: true });
  }
  for (const [, names = '', holder = ''] of code.matchAll(/\{([\w\s,:$]+)\} = ([\w$.]*)/g))
    for (const name of names.match(/\b[A-Z]\w+/g) ?? []) uses.push({ name, holder, is_sure: true });
  // As in Gtk[name].
  const strings = new Set(code.match(/(?<=["'`.])[A-Z]\w+(?=["'`])/g));
  for (const holder of new Set(code.match(/\b(?:xfc_gjs_)?[A-Z]\w*(?=\[)/g)))
    for (const name of strings) uses.push({ name, holder, is_sure: false });
  return uses;
}

/** Whether the class whose name stops at `end` surely gets no positional arguments by that. */
function is_harmless(code: string, keyword: string | undefined, end: number, seen: string[] = []): boolean {
  const rest = code.slice(end, end + 200);
  if (rest.startsWith('.')) return !TO_CONSTRUCTOR.test(rest);
  if (keyword === 'new') return rest.startsWith('(') && NOT_POSITIONAL.test(rest.slice(1));
  if (keyword !== 'extends') return keyword === 'instanceof';

  const head = code.slice(code.lastIndexOf('\n', end) + 1, end);
  const indent = /^ */.exec(head)![0];
  const body = code.slice(end, code.indexOf(`\n${indent}}`, end));
  const calls = body.split(/\bsuper(?:\._init)?\(/).slice(1);
  const own_calls = calls.filter((call) => !call.startsWith('...arguments)'));
  if (!own_calls.every((call) => NOT_POSITIONAL.test(call))) return false;
  if (own_calls.length === calls.length && body.includes(`\n${indent}  constructor(`)) return true;

  // The subclass hands on its arguments, so its own uses tell.
  const subclass = /^var _?(\w+) = class (?:_\1 )?extends /.exec(head)?.[1];
  if (!subclass || seen.includes(subclass) || /\bnew this\b|\.constructor\b/.test(code)) return false;
  return [
    ...code.matchAll(new RegExp(`${KEYWORD}(?<![\\w$."]|^var |class )_?${subclass}(?![\\w$])`, 'gm')),
  ].every(({ 0: whole, 1: next, index }) =>
    is_harmless(code, next, index + whole.length, [...seen, subclass]),
  );
}
