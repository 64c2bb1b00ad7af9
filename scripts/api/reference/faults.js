// Reads the built pages as a user would, and tells of those that say nothing or show the framework's insides.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../commands.js';

const DERIVED = /^export class (\w+).* extends \w+\(([\w.]+)\)/gm;

/**
 * @param {string} folder
 * @returns {string[]} each begins with the name of its page
 */
export function faults_in(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\/.*\.html$/.test(name),
  );
  if (names.length === 0) return [`${folder} has no pages.`];
  const natives = native_bases();
  return names.flatMap((name) => {
    const [, module, klass] = /^classes\/xfc-gjs(_adw)?\.(?:Gtk\.)?(\w+)\.html$/.exec(name) ?? [];
    const native = natives.find((each) => each.klass === klass && each.base.startsWith('Adw.') === !!module);
    return faults_of(join(folder, name), native?.base).map((fault) => `${name} ${fault}.`);
  });
}

/** @returns {{ klass: string, base: string }[]} each class that the source derives straight from a library's */
function native_bases() {
  return readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => [...readFileSync(join(root, 'src', name), 'utf8').matchAll(DERIVED)])
    .map(([, klass = '', base = '']) => ({ klass, base }));
}

/**
 * @param {string} file
 * @param {string | undefined} base the library's class that it must show
 * @returns {string[]}
 */
function faults_of(file, base) {
  const page =
    /class="col-content">(.*)<div class="col-sidebar"/s.exec(readFileSync(file, 'utf8'))?.[1] ?? '';
  const [head = '', members] = page.split(/tsd-index-group|tsd-member-group/);
  const bases = [...head.matchAll(/>(?:Extends|Hierarchy)\b(.*?)<\/(?:p|section)>/gs)]
    .map(([, links]) => links)
    .join();
  const links = [...page.matchAll(/href="(?!https?:)([^"#]+\.html)/g)].map(([, link = '']) => link);

  return Object.entries({
    'does not say what it is for: add a doc comment': !/tsd-comment tsd-typography"><p>/.test(head),
    'lists nothing': /\/modules\/[^/]+$/.test(file) && members === undefined,
    'shows a call as a base': /\b(derivable|launchable)\(/.test(page.replace(/<.*?>/g, '')),
    [`does not show its base ${base}`]: base !== undefined && !bases.includes(`>${base}<`),
    'extends what no program can name': /Unexported_types/.test(bases),
    'has a broken link': links.some((link) => !existsSync(join(dirname(file), link))),
  }).flatMap(([fault, is_so]) => (is_so ? [fault] : []));
}
