// Names each package that needs Node or a browser, with the imports that brought it in.
import { SourceMap, type SourceMapPayload } from 'node:module';
import type { Metafile, PartialMessage } from 'esbuild';
import { Chains } from './chains.js';
import { OF_NODE } from './missing-globals.js';
import { Reach, type Need } from './needs.js';
import type { Package } from './owners.js';

/** Modules of Node that npm has under the same name, for browsers. */
const ON_NPM = /^(buffer|events|punycode|string_decoder)$/;

export const NODE_CURE =
  "Choose a package that also runs in a web worker, or use Gio and GLib from 'xfc-gjs'.";

/** In a comment above an import, it silences the warnings about that package. */
export const SILENCER = '@xfc-ignore';

const MOST_NAMES = 5;

export class Report {
  readonly #code: string;
  readonly #map: SourceMap;
  readonly chains: Chains;

  /** @param code a bundle with its source map inside */
  constructor(code: string, { inputs, outputs }: Metafile) {
    this.#code = code;
    const map = Buffer.from(code.slice(code.lastIndexOf('base64,') + 'base64,'.length), 'base64');
    this.#map = new SourceMap(JSON.parse(map.toString()) as SourceMapPayload);
    this.chains = new Chains(
      Object.values(outputs).find(({ entryPoint }) => entryPoint)?.entryPoint ?? '',
      inputs,
    );
  }

  /**
   * @param named the package that the program imports
   * @param needs of it and of those that it imports, which are all equally sure
   */
  message(named: Package, needs: [Package, Need][]): PartialMessage {
    const [owner, need] = needs.reduce((a, b) =>
      this.chains.way_to(b[1].file).length < this.chains.way_to(a[1].file).length ? b : a,
    );
    const platform = platform_of(need);
    const who = `"${named.name}"${owner === named ? '' : `, through "${owner.name}",`}`;
    const is_sure = need.reach === Reach.AT_START;
    const text =
      need.kind === 'engine'
        ? `The package ${who} needs a newer GJS than 1.74, which Debian 12 has`
        : is_sure
          ? `The package ${who} needs ${platform}, and this program runs in GJS`
          : `A part of the package ${who} needs ${platform}, and will throw if it is called`;
    const others = [
      ...new Set(
        needs
          .map(([, each]) => each)
          .filter(({ kind, name }) => kind !== 'refusal' && name !== need.name)
          .map(({ name }) => name),
      ),
    ];
    const lines = [
      ...this.chains.describe(need.file),
      `${this.#place_of(need)} ${deed(need)}`,
      ...(others.length > 0
        ? [
            `It also needs ${others.slice(0, MOST_NAMES).join(', ')}${others.length > MOST_NAMES ? ' and more' : ''}.`,
          ]
        : []),
      (platform === 'Node' && other_entries(named)) || cure(need, platform),
      ...(is_sure ? [] : [`If the program never runs that part, put "// ${SILENCER}" above its import.`]),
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

function platform_of({ kind, name }: Need): string {
  if (kind === 'refusal') return 'another platform';
  return kind === 'module' || OF_NODE.has(name) ? 'Node' : 'a browser';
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
  if (kind === 'engine') return 'To run there too, choose an older version of it, or another package.';
  if (name === 'crypto.subtle')
    return 'GJS has no crypto.subtle. Use GLib.Checksum, or a package in plain JavaScript.';
  return platform === 'Node'
    ? NODE_CURE
    : 'Choose a package that needs neither a page nor Node. GJS has no DOM.';
}
