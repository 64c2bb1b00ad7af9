// Names each package that needs Node or a browser, with the imports that brought it in.
import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import type { Metafile, PartialMessage } from 'esbuild';
import { OF_NODE } from './missing-globals.js';
import { Reach, type Need } from './needs.js';
import type { Package } from './owners.js';

/** Modules of Node that npm has under the same name, for browsers. */
const ON_NPM = /^(buffer|events|punycode|string_decoder)$/;

const MOST_NAMES = 5;

export class Report {
  readonly #code: string;
  readonly #map: SourceMap;
  /** For each file, the import on the shortest way to it. */
  readonly #imports = new Map<string, { importer: string; specifier: string } | undefined>();

  /** @param code a bundle with its source map inside */
  constructor(code: string, { inputs, outputs }: Metafile) {
    this.#code = code;
    const map = Buffer.from(code.slice(code.lastIndexOf('base64,') + 'base64,'.length), 'base64');
    this.#map = new SourceMap(JSON.parse(map.toString()) as SourceMapPayload);
    for (const { entryPoint } of Object.values(outputs))
      if (entryPoint) this.#imports.set(entryPoint, undefined);
    for (const importer of this.#imports.keys())
      for (const { path, original = path } of inputs[importer]?.imports ?? [])
        if (!this.#imports.has(path)) this.#imports.set(path, { importer, specifier: original });
  }

  /** The files from the program's entry to `file`. */
  way_to(file: string): string[] {
    const importer = this.#imports.get(file)?.importer;
    return importer ? [...this.way_to(importer), file] : [file];
  }

  /**
   * @param named the package that the program imports
   * @param needs of it and of those that it imports, which are all equally sure
   */
  message(named: Package, needs: [Package, Need][]): PartialMessage {
    const [owner, need] = needs.reduce((a, b) =>
      this.way_to(b[1].file).length < this.way_to(a[1].file).length ? b : a,
    );
    const platform =
      need.kind === 'refusal'
        ? 'another platform'
        : need.kind === 'module' || OF_NODE.has(need.name)
          ? 'Node'
          : 'a browser';
    const who = `"${named.name}"${owner === named ? '' : `, through "${owner.name}",`}`;
    const is_sure = need.reach === Reach.AT_START;
    const text = is_sure
      ? `The package ${who} needs ${platform}, and this program runs in GJS`
      : `A part of the package ${who} needs ${platform}, and will throw if it is called`;
    const steps = this.way_to(need.file).flatMap((file) => this.#imports.get(file) ?? []);
    const others = [
      ...new Set(
        needs
          .map(([, each]) => each)
          .filter(({ kind, name }) => kind !== 'refusal' && name !== need.name)
          .map(({ name }) => name),
      ),
    ];
    const lines = [
      ...steps.map(
        ({ importer, specifier }) => `${importer}${line_of(specifier, importer)} imports "${specifier}"`,
      ),
      `${this.#place_of(need)} ${deed(need)}`,
      ...(others.length > 0
        ? [
            `It also needs ${others.slice(0, MOST_NAMES).join(', ')}${others.length > MOST_NAMES ? ' and more' : ''}.`,
          ]
        : []),
      (platform === 'Node' && other_entries(named)) || cure(need, platform),
    ];
    return { text, notes: lines.map((line) => ({ text: line })) };
  }

  /** That is in the package's source, if it has a source map. */
  #place_of({ file, offset }: Need): string {
    const lines = this.#code.slice(0, offset).split('\n');
    const entry = this.#map.findEntry(lines.length - 1, lines.at(-1)!.length);
    return 'originalLine' in entry ? `${entry.originalSource}:${entry.originalLine + 1}` : file;
  }
}

function deed({ kind, name }: Need): string {
  if (kind === 'module') return `imports "${name}", which is a Node module`;
  return kind === 'refusal' ? `throws ${JSON.stringify(name)}` : `uses ${name}`;
}

/** Some packages keep their browser build under another name. */
function other_entries({ name, manifest }: Package): string | undefined {
  const paths = Object.keys(Object(manifest.exports) as object).filter((path) =>
    /^\..*\b(browser|web)\b/.test(path),
  );
  if (paths.length === 0) return undefined;
  return `Try its build for browsers: ${paths
    .slice(0, MOST_NAMES)
    .map((path) => `"${name}${path.slice(1)}"`)
    .join(', ')}.`;
}

function cure({ kind, name }: Need, platform: string): string {
  if (kind === 'module' && ON_NPM.test(name))
    return `Add a stand-in with "npm install ${name}", or choose another package.`;
  const advice = 'Choose a package that also runs in a web worker';
  return platform === 'Node'
    ? `${advice}, or use Gio and GLib from 'xfc-gjs'.`
    : `${advice}. GJS has no DOM.`;
}

/** esbuild does not record where an import is. */
function line_of(specifier: string, file: string): string {
  const quoted = specifier.replace(/\W/g, '\\$&');
  const statement = new RegExp(String.raw`^(?!\s*(//|\*|import type\b)).*['"\x60]${quoted}['"\x60]`);
  try {
    const index = readFileSync(file, 'utf8')
      .split('\n')
      .findIndex((line) => line.includes(specifier) && statement.test(line));
    return index < 0 ? '' : `:${index + 1}`;
  } catch {
    return ''; // a module that a plugin has made
  }
}
