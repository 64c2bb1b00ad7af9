// Gives a program those of the web's globals that it names, and those that they name in turn.
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { WEB_GLOBALS } from '../../support/web-globals.js';
import type { Program } from '../program.js';
import { compile_lazy_module, WEB, type LazyModule } from './lazy-modules.js';
import { may_name_globals } from './first-look.js';
import { needs_of, type Needs } from './needs.js';

export interface Supply {
  /** What the program runs before all else. */
  code: string;
  plugin: Plugin;
}

const TEXT_STREAMING = join(WEB, 'text-streaming.ts');

/** @param bundle the program, as it is built without them */
export async function supply_web_globals(
  bundle: string,
  program: Program,
  target: string,
): Promise<Supply | undefined> {
  const needs = needs_of(bundle, program);
  const lines = new Set<string>();
  const modules = new Map<string, Promise<LazyModule>>();

  async function meet({ names, may_stream_text }: Needs): Promise<void> {
    const wanted = [...names].filter((name) => !needs.polyfilled.has(name));
    const calls = wanted.map((name) => [
      join(WEB, WEB_GLOBALS.get(name) ?? ''),
      name,
      `supply("${name}", load_${name});`,
    ]);
    if (may_stream_text) calls.push([TEXT_STREAMING, 'streaming', 'supply_streaming(load_streaming);']);
    for (const [path, name, call] of calls)
      lines.add(`import load_${name} from ${JSON.stringify(path)};\n${call}`);
    await Promise.all(calls.map(([path = '']) => add_module(path)));
  }

  async function add_module(path: string): Promise<void> {
    if (modules.has(path)) return;
    const compiling = compile_lazy_module(path, target);
    modules.set(path, compiling);
    const { code, imports } = await compiling;
    await Promise.all([may_name_globals(code) && meet(needs_of(code)), ...imports.map(add_module)]);
  }

  await meet(needs);
  if (needs.may_unref_timers) lines.add('guard_timers();');
  if (lines.size === 0) return undefined;
  return {
    code: [
      "import { guard_timers, supply, supply_streaming } from './supply.ts';",
      ...[...lines].sort(),
    ].join('\n'),
    plugin: {
      name: 'web-globals',
      setup: ({ onLoad }) =>
        onLoad({ filter: /.web.*\.ts$/, namespace: 'file' }, async ({ path }) => {
          const module = await modules.get(path);
          return module && { contents: module.stand_in };
        }),
    },
  };
}
