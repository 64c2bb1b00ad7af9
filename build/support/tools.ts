import { spawnSync, type SpawnSyncOptions, type SpawnSyncReturns } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Failure } from './failure.js';

const PACKAGES: [commands: RegExp, name: string][] = [
  [/^(msg|xgettext)/, '"gettext"'],
  [/^gjs$/, '"gjs" with apt, dnf or pacman'],
  [/^blueprint/, '"blueprint-compiler"'],
  [/^glib-compile-resources$/, '"libglib2.0-dev" (Debian), "glib2-devel" (Fedora) or "glib2" (Arch)'],
  [/^glib-/, '"libglib2.0-bin" (Debian) or "glib2" (Fedora, Arch)'],
  [/^(git|make|meson|flatpak|flatpak-builder)$/, '"$&"'],
  [/^ninja$/, '"ninja-build" (Debian, Fedora) or "ninja" (Arch)'],
  [/^xz$/, '"xz-utils" (Debian) or "xz" (Fedora, Arch)'],
  [/^dpkg-buildpackage$/, '"dpkg-dev" (Debian, Fedora) or "dpkg" (Arch)'],
  [/^dh$/, '"debhelper"'],
  [/^rpmbuild$/, '"rpm" (Debian), "rpm-build" (Fedora) or "rpm-tools" (Arch)'],
];

/** Runs a command, which must be installed and may fail. */
export function try_tool(
  command: string,
  args: string[],
  options: SpawnSyncOptions = {},
): SpawnSyncReturns<string> {
  const result = spawnSync(command, args, { maxBuffer: 2 ** 28, ...options, encoding: 'utf8' });
  if (result.pid) return result;
  throw missing_tool(command);
}

export function missing_tool(...commands: string[]): Failure {
  const lines = commands.map((command) => {
    const name = PACKAGES.find(([pattern]) => pattern.test(command))?.[1] ?? 'that has it';
    return `${command} is not on the PATH. Install the package ${name.replace('$&', command)}.`;
  });
  return new Failure(lines.join('\n'));
}

/** Runs a command that must succeed, and returns what it printed. */
export function tool(command: string, args: string[], options: SpawnSyncOptions = {}): string {
  const { status, stdout, stderr } = try_tool(command, args, options);
  if (status !== 0) throw new Failure(`${command} failed:\n${stderr.trimEnd()}`);
  return stdout;
}

export async function in_scratch_folder<T>(work: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'xfc-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Writes a file, and makes the folders that lead to it. */
export function write_file(file: string, contents: string | Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, contents);
}
