// Gives a program those of the web's globals that it names, and those that they name in turn.
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { WEB_GLOBALS } from '../../support/web-globals.js';
import { lazy_module, WEB, type LazyModule } from './lazy-modules.js';
import { needs_of_module, type Needs } from './needs.js';

export interface Supply {
  /** What the program runs before all else. */
  code: string;
  plugin: Plugin;
  /** What its modules are made of. */
  files: string[];
}

const TEXT_STREAMING = join(WEB, 'text-streaming.ts');

/** @param needs those of each part of a bundle */
export async function supply_web_globals(needs: Needs[], target: string): Promise<Supply | undefined> {
  const is_polyfilled = (name: string): boolean => needs.some(({ polyfilled }) => polyfilled?.has(name));
  const lines = new Set<string>();
  const modules = new Map<string, Promise<LazyModule>>();

  async function meet({ names, may_stream_text }: Needs): Promise<void> {
    const wanted = [...names].filter((name) => !is_polyfilled(name));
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
    const compiling = lazy_module(path, target);
    modules.set(path, compiling);
    const { code, imports } = await compiling;
    await Promise.all([needs_of_module(code).then(meet), ...imports.map(add_module)]);
  }

  await Promise.all(needs.map(meet));
  if (needs.some(({ may_unref_timers }) => may_unref_timers)) lines.add('guard_timers();');
  if (lines.size === 0) return undefined;
  return {
    code: [
      "import { guard_timers, supply, supply_streaming } from './supply.ts';",
      ...[...lines].sort(),
    ].join('\n'),
    files: (await Promise.all(modules.values())).flatMap(({ files }) => files),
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
