// A manifest for flatpak-builder, and from it a bundle.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Failure } from '../support/failure.js';
import { is_there } from '../support/paths.js';
import { is_on_path } from '../support/processes.js';
import { read_input } from '../support/text-files.js';
import { missing_tool, tool, try_tool, write_file } from '../support/tools.js';
import type { Archive } from './archive.js';
import { permissions_of } from './flatpak-permissions.js';
import { write_licenses, type Release } from './release.js';
import { remark, run_step } from './steps.js';

/** Each is kept up for a year. */
const GNOME_VERSION = '51';

/** What a project adds to its manifest. */
const ADDITIONS = 'data/flatpak.json';

interface Manifest extends Record<string, unknown> {
  runtime: string;
  'runtime-version': string;
  sdk: string;
}

/** Returns the files that it has made, beside `archive`, and that. */
export function make_flatpak(release: Release, { file: archive }: Archive): string[] {
  const folder = dirname(archive);
  const licenses = write_licenses(release, folder);
  const additions = read_additions(release.project.root);
  const manifest = with_additions(manifest_of(release, archive, licenses), additions);
  const files = [write_manifest(join(folder, `${release.id}.json`), manifest), archive, licenses];

  const obstacle = why_not_built(manifest);
  if (obstacle) {
    remark(`the manifest is ready, but no .flatpak was built from it. ${obstacle}`);
    return files;
  }
  if (!additions['modules']) require_libraries(release, manifest);
  return [make_bundle(release, manifest, folder), ...files];
}

function manifest_of(release: Release, archive: string, licenses: string): Manifest {
  const source = (type: string, file: string): object => ({
    type,
    path: basename(file),
    sha256: createHash('sha256').update(readFileSync(file)).digest('hex'),
  });
  return {
    id: release.id,
    runtime: 'org.gnome.Platform',
    'runtime-version': GNOME_VERSION,
    sdk: 'org.gnome.Sdk',
    command: release.command,
    'finish-args': permissions_of(release),
    cleanup: ['/share/man'],
    modules: [
      {
        name: release.package_name,
        buildsystem: 'meson',
        'post-install': [
          `install -Dm644 -t "$FLATPAK_DEST/share/licenses/$FLATPAK_ID" "$FLATPAK_BUILDER_BUILDDIR/${basename(licenses)}"`,
        ],
        sources: [source('archive', archive), source('file', licenses)],
      },
    ],
  };
}

function read_additions(root: string): Record<string, unknown> {
  if (!is_there(join(root, ADDITIONS))) return {};
  const text = read_input(join(root, ADDITIONS));
  try {
    const value: unknown = JSON.parse(text);
    if (value?.constructor === Object) return value as Record<string, unknown>;
  } catch (error) {
    throw new Failure(`${ADDITIONS} is not valid JSON: ${(error as Error).message}`);
  }
  throw new Failure(`${ADDITIONS} must be an object, in braces.`);
}

/** A list is added to, and any other value is replaced. The program is built last, after the libraries that it needs. */
function with_additions(manifest: Manifest, additions: Record<string, unknown>): Manifest {
  const merged = Object.entries(additions).map(([key, added]): [string, unknown] => {
    const ours = manifest[key];
    if (/^(?!x-)[a-z][\w-]*[_A-Z]/.test(key))
      throw new Failure(
        `in ${ADDITIONS}, "${key}" is no field of a manifest. Those are written like "finish-args".`,
      );
    if (Array.isArray(ours) && Array.isArray(added))
      return [key, [...new Set((key === 'modules' ? [added, ours] : [ours, added]).flat())]];
    if (ours === undefined || (typeof ours === 'string' && typeof added === 'string')) return [key, added];
    throw new Failure(`in ${ADDITIONS}, "${key}" must be ${Array.isArray(ours) ? 'a list' : 'a string'}.`);
  });
  return { ...manifest, ...Object.fromEntries(merged) };
}

function write_manifest(file: string, manifest: Manifest): string {
  write_file(file, `${JSON.stringify(manifest, null, 4)}\n`);
  return file;
}

const ref_of = (manifest: Manifest, part: 'runtime' | 'sdk'): string =>
  `${manifest[part]}//${manifest['runtime-version']}`;

/** Where a runtime is installed, or else empty. */
const location_of = (ref: string): string =>
  ['--user', '--system']
    .map((place) => try_tool('flatpak', ['info', place, '--show-location', ref]).stdout.trim())
    .find(Boolean) ?? '';

function why_not_built(manifest: Manifest): string | undefined {
  const absent = ['flatpak', 'flatpak-builder'].find((command) => !is_on_path(command));
  if (absent) return missing_tool(absent).message;
  const refs = [ref_of(manifest, 'runtime'), ref_of(manifest, 'sdk')].filter((ref) => !location_of(ref));
  return refs.length > 0 ? `For that, run "flatpak install ${refs.join(' ')}".` : undefined;
}

/** Otherwise the package would build, and not start. */
function require_libraries({ libraries }: Release, manifest: Manifest): void {
  const runtime = ref_of(manifest, 'runtime');
  const typelibs = tool('find', [join(location_of(runtime), 'files/lib'), '-name', '*.typelib']);
  const absent = libraries.required.filter((module) => !typelibs.includes(`/${module}.typelib`));
  if (absent.length > 0)
    throw new Failure(
      `the program loads ${absent.join(' and ')}, which ${runtime} lacks. Add to "modules" in ${ADDITIONS} what builds it.`,
    );
}

function make_bundle(release: Release, manifest: Manifest, folder: string): string {
  const [major = 0, minor = 0] =
    /(\d+)\.(\d+)/
      .exec(tool('flatpak-builder', ['--version']))
      ?.slice(1)
      .map(Number) ?? [];
  const for_bundle = write_manifest(join(folder, 'bundle.json'), {
    ...manifest,
    'separate-locales': false, // a bundle is one file, and would go without them
    // An older one looks for its composer in the SDK, which has it no more.
    ...(major === 1 && minor < 4 && { 'appstream-compose': false }),
  });
  const bundle = join(folder, `${release.id}-${release.program.version}.flatpak`);
  run_step(release, ['flatpak-builder', '--disable-rofiles-fuse', '--repo=repo', 'app', for_bundle], folder);
  const branch = typeof manifest['branch'] === 'string' ? [manifest['branch']] : [];
  run_step(release, ['flatpak', 'build-bundle', 'repo', bundle, release.id, ...branch], folder);
  return bundle;
}
