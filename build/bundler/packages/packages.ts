// Chooses a build of each npm package, and refuses the packages that cannot run in GJS.
import { resolve } from 'node:path';
import type { BuildFailure, BuildOptions, Message, Metafile, Plugin } from 'esbuild';
import { describe, fail } from '../messages.js';
import { code_of, modules_in } from '../syntax/modules.js';
import { OF_BROWSERS, OF_NODE, STAND_INS } from './missing-globals.js';
import { explain } from './failed-builds.js';
import { newer_javascript_for } from './newer-javascript.js';
import { no_findings, Reach, worst_of, type Findings, type Need } from './needs.js';
import { Owners, type Package } from './owners.js';
import { Report, SILENCER } from './report.js';
import { NODE_MODULE, resolution, type Exceptions } from './resolution.js';

/** The outcome of a trial build, which has neither if it failed. */
interface Outcome {
  code?: string | undefined;
  metafile?: Metafile | undefined;
}

interface Trial<T> extends Findings {
  built: T;
  neutral: Set<Package>;
}

/** A bundle with no match of this is not worth parsing. */
const SIGNS = new RegExp(
  String.raw`\b(${[...OF_NODE, ...OF_BROWSERS, ...STAND_INS.keys()].join('|')}|Segmenter|new RegExp|subtle|__require|${NODE_MODULE}|(HTML|SVG)\w*Element|browsers?)\b`,
);

/** The packages of one program. */
export class Packages {
  readonly plugin: Plugin;
  /** What the program runs first. */
  prelude = '';
  readonly #owners: Owners;
  readonly #exceptions: Exceptions = { neutral: new Set(), windowless: new Set() };

  constructor(entry: string, root: string) {
    this.#owners = new Owners(entry, root);
    this.plugin = resolution(this.#owners, this.#exceptions);
  }

  /**
   * A package gets its browser build, unless its neutral one does better. Only a trial build shows that, since what
   * counts is the code that this program keeps. Resolves to the best of those.
   */
  async choose<T extends Outcome>(build: (options?: BuildOptions) => Promise<T>): Promise<T> {
    const attempt = async (neutral: Iterable<Package>): Promise<Trial<T>> => {
      const chosen = (this.#exceptions.neutral = new Set(neutral));
      const built = await build();
      return { built, neutral: chosen, ...(await this.#examine(built)) };
    };
    let best = await attempt([]);
    const twofold = this.#owners.known.filter(({ has_two_builds }) => has_two_builds);
    if (!best.built.metafile && twofold.length > 0) {
      const other = await attempt(twofold);
      if (other.built.metafile) best = other;
    }
    const tried = new Set<Package>();
    for (let next; (next = this.#doubtful(best).find((each) => !tried.has(each)));) {
      tried.add(next);
      const neutral = new Set(best.neutral);
      if (!neutral.delete(next)) neutral.add(next);
      const other = await attempt(neutral);
      if (is_better(other, best, next)) best = other;
    }

    this.#exceptions.neutral = best.neutral;
    await this.#report(best, build);
    this.#exceptions.windowless = new Set(
      Object.keys(best.built.metafile?.inputs ?? {})
        .filter((file) => /\.[cm]?js$/.test(file) && best.misled.has(this.#owner_of(file)!))
        .map((file) => resolve(file)),
    );
    this.prelude = [
      ...[...best.stand_ins].sort().map((name) => `globalThis.${name} ??= ${STAND_INS.get(name)};`),
      ...newer_javascript_for(this.#foreign_code(best.built)),
    ].join('\n');
    // What is given back must be the code that the program gets.
    return best.misled.size > 0 ? build() : best.built;
  }

  /** Throws the failure of a build with `options`, and tells how each package that is to blame came in. */
  async fail(error: Error & Partial<BuildFailure>, options: BuildOptions): Promise<never> {
    const errors = error.errors && ((await explain(error.errors, options, this.#owners)) as Message[]);
    return fail(errors ? Object.assign(new Error(error.message), { errors }) : error);
  }

  #foreign_code({ code = '', metafile }: Outcome): string {
    const modules = modules_in(code, metafile?.inputs ?? {});
    return code_of(
      code,
      modules.filter(({ file }) => this.#owner_of(file)),
    );
  }

  #owner_of(input: string): Package | undefined {
    return this.#owners.of_input(input);
  }

  async #examine({ code, metafile }: Outcome): Promise<Findings> {
    if (
      !code ||
      !metafile ||
      !Object.keys(metafile.inputs).some((file) => this.#owner_of(file)) ||
      !SIGNS.test(code)
    )
      return no_findings();
    try {
      return (await import('./findings.js')).find_needs({ code, metafile }, this.#owners);
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
      return no_findings(); // It is nested too deeply to follow. GJS may still run it.
    }
  }

  /** The packages whose other build is worth a trial. */
  #doubtful({ built, needs, neutral }: Trial<Outcome>): Package[] {
    const inputs = Object.entries(built.metafile?.inputs ?? {});
    if (inputs.length === 0) return [];
    const links = inputs.flatMap(([file, { imports }]) =>
      imports.map(({ path, kind }) => ({ from: this.#owner_of(file), to: this.#owner_of(path), path, kind })),
    );
    const needy = new Set([...needs].filter(([, each]) => each.length > 0).map(([owner]) => owner));
    // Another build may do without a dependency.
    const failing = new Set([...needy].filter((owner) => worst_of(needs.get(owner)) > Reach.POSSIBLE));
    for (const owner of failing)
      for (const { from, to } of links) if (from && to === owner) failing.add(from);
    // The browser build is often a script, which has other exports than the module and cannot be shaken.
    const scripts = links.filter(
      ({ from, to, path, kind }) =>
        to &&
        from !== to &&
        kind !== 'require-call' &&
        built.metafile?.inputs[path]?.format !== 'esm' &&
        has_module(to),
    );
    const all = new Set([...failing, ...needy, ...neutral, ...scripts.map(({ to }) => to!)]);
    return [...all].filter(({ has_two_builds }) => has_two_builds);
  }

  async #report({ needs }: Findings, build: (options: BuildOptions) => Promise<Outcome>): Promise<void> {
    const reach = worst_of([...needs.values()].flat());
    if (reach <= Reach.POSSIBLE) return;
    const { code = '', metafile } = await build({ sourcemap: 'inline', sourcesContent: false });
    const report = new Report(code, metafile!);
    const groups = new Map<Package, [Package, Need][]>();
    for (const [owner, each] of needs)
      for (const need of each.filter((one) => one.reach === reach)) {
        const first = report.chains.way_to(need.file).find((file) => this.#owner_of(file))!;
        if (reach === Reach.WHEN_CALLED && report.chains.line_above_import(first).includes(SILENCER))
          continue;
        const named = this.#owner_of(first)!;
        if (!groups.get(named)?.push([owner, need])) groups.set(named, [[owner, need]]);
      }
    if (groups.size === 0) return;
    const messages = [...groups].map(([named, group]) => report.message(named, group)) as Message[];
    if (reach === Reach.WHEN_CALLED) return console.error(await describe(messages, 'warning'));
    await fail(Object.assign(new Error(), { errors: messages }));
  }
}

function has_module({ manifest }: Package): boolean {
  return (
    Boolean(manifest.module) ||
    manifest.type === 'module' ||
    /"import":/.test(JSON.stringify(manifest.exports ?? ''))
  );
}

/** Whether `trial` is better than `best`, from which it differs in the build of `changed`. */
function is_better(trial: Trial<Outcome>, best: Trial<Outcome>, changed: Package): boolean {
  if (!trial.built.metafile) return false;
  for (const reach of [Reach.AT_START, Reach.WHEN_CALLED]) {
    const count = ({ needs }: Findings): number =>
      [...needs.values()].filter((each) => worst_of(each) === reach).length;
    if (count(trial) !== count(best)) return count(trial) < count(best);
  }
  const [neutral, browser] = trial.neutral.has(changed) ? [trial, best] : [best, trial];
  const [of_neutral, of_browser] = [neutral, browser].map(({ needs }) => worst_of(needs.get(changed)));
  const prefers_neutral = of_browser !== Reach.AT_START && of_neutral! <= of_browser!;
  return trial === (prefers_neutral ? neutral : browser);
}
