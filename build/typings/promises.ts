// Types as a promise each call that the bundler makes awaitable, and no other. ts-for-gir goes by the names alone.
import type { AsyncPair } from './async.js';

/** The start of a class or an interface, or a line of the library itself. */
const TOP_LEVEL = /^(?= {4}\w)/m;
const OWNER = /^ {4}(?:export |abstract )*(?:class|interface) (\w+?)(Namespace)?\b(.*)/;
/** A function on one line, with its doc comment. */
const FUNCTION =
  /(^ *\/\*\*\n(?: *\*(?!\/).*\n)* *\*\/\n)?^( *(?:static |function )?(?:\[")?(\w+)(?:"\])?(?:<[^(]*>)?)\((.*)\): (.*);\n/gm;
const CALLBACK = /(?:^|, )\w+\??: (?:\w+\.)?AsyncReadyCallback\b[^,]*$/;

/** A file's `copy_async` and `move_async` come with too few parameters, or with those of a twin that takes closures. */
const TRANSFER =
  'destination: File, flags: FileCopyFlags, io_priority: number, cancellable: Cancellable | null';
const PROGRESS = 'progress_callback?: FileProgressCallback | null';

/**
 * @param pairs those of each library, by its name. A class repeats the methods of its interfaces, wherever they are from.
 */
export function with_promises(
  declarations: string,
  library: string,
  pairs: Map<string, AsyncPair[]>,
): string {
  const pairs_of = (type: string): AsyncPair[] => {
    const [name, home = library] = type.split('.').reverse();
    return pairs.get(home)?.filter(({ owner }) => owner === name) ?? [];
  };
  const functions = pairs.get(library)?.filter(({ owner }) => !owner) ?? [];

  const parts = declarations.split(TOP_LEVEL).map((part) => {
    const [, owner, , heritage = ''] = OWNER.exec(part) ?? [];
    if (!/AsyncReadyCallback|globalThis\.Promise</.test(part)) return part;
    if (!owner) return retyped(part, functions, declarations);
    const interfaces = / implements (.*)/.exec(heritage)?.[1]?.match(/[\w.]+/g) ?? [];
    const methods = interfaces.flatMap(pairs_of).filter(({ is_method }) => is_method);
    return retyped(part, [...pairs_of(owner), ...methods], part);
  });
  return parts.join('');
}

/** @param scope the text that declares the `…_finish` of each pair */
function retyped(part: string, pairs: AsyncPair[], scope: string): string {
  const done = new Set<AsyncPair>();
  return part.replace(FUNCTION, (whole, ...groups: string[]) => {
    const [doc = '', head = '', name = '', parameters = '', result = ''] = groups;
    const pair = pairs.find((each) => each.name === name);
    const promise = pair && promise_of(pair, scope);
    const declare = (list: string, type: string): string => `${doc}${head}(${list}): ${type};\n`;

    if (result.includes('globalThis.Promise<'))
      return promise && CALLBACK.test(parameters) ? declare(parameters, `${promise} | void`) : '';
    if (!promise || done.has(pair)) return whole;

    const is_transfer = pair.owner === 'File' && /^(copy|move)_async$/.test(name);
    if (!is_transfer && !CALLBACK.test(parameters)) return whole;
    done.add(pair);
    if (!is_transfer) return declare(parameters.replace(CALLBACK, ''), promise) + whole;
    const with_callback = `${TRANSFER}, ${PROGRESS.replace('?', '')}, callback: AsyncReadyCallback<this> | null`;
    return declare(`${TRANSFER}, ${PROGRESS}`, promise) + declare(with_callback, 'void') + whole;
  });
}

/** As src/object/promisify.ts gives it: without the flag of success at the head of a list. */
function promise_of({ finish, finish_is_method }: AsyncPair, scope: string): string | undefined {
  const keyword = finish_is_method ? '' : '(?:static |function )?';
  const result = new RegExp(`^ +${keyword}${finish}(?:<[^(]*>)?\\(\\w.*\\): (.*);$`, 'm').exec(scope)?.[1];
  return result && `globalThis.Promise<${result.replace(/^\[boolean, /, '[')}>`;
}
