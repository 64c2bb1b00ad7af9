import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import { choices_of, range_of, stored_name, type_of, type Key, type Keys } from './keys.js';
import { schema_xml } from './schema-xml.js';

/** Each store that is in use, so that a test can start from the defaults. */
export const stores: Gio.Settings[] = [];

export function open_store(id: string, keys: Keys): Gio.Settings {
  const store = new Gio.Settings({ settings_schema: find_schema(id, keys) });
  stores.push(store);
  return store;
}

/** The declared schema `id`: the system's, the one beside the bundle, or else one compiled into the user's cache. */
function find_schema(id: string, keys: Keys): Gio.SettingsSchema {
  const if_declared = (schema: Gio.SettingsSchema | null | undefined): Gio.SettingsSchema | null =>
    schema && Object.entries(keys).every(([name, key]) => has_key(schema, stored_name(name), key))
      ? schema
      : null;
  const installed =
    if_declared(Gio.SettingsSchemaSource.get_default()?.lookup(id, true)) ??
    if_declared(load(GLib.path_get_dirname(System.programPath ?? '.'), id));
  if (installed) return installed;

  const xml = schema_xml([[id, keys]]);
  const digest = GLib.compute_checksum_for_string(GLib.ChecksumType.SHA256, xml, -1)!;
  const folder = GLib.build_filenamev([GLib.get_user_cache_dir(), 'xfc-gjs', 'schemas', digest.slice(0, 32)]);
  try {
    return load(folder, id) ?? compile(folder, id, xml);
  } catch (cause) {
    throw new Error(
      `The settings schema ${id} is not installed, and could not be compiled: ${(cause as Error).message}\n` +
        'Install the program, or glib-compile-schemas (on Debian, in libglib2.0-bin).',
      { cause },
    );
  }
}

// An older version of the program may be installed. The default is not compared: a distribution may override it.
function has_key(schema: Gio.SettingsSchema, name: string, key: Key): boolean {
  if (!schema.has_key(name)) return false;
  const theirs = schema.get_key(name);
  const limits = theirs.get_range().get_child_value(1).get_variant();
  return (
    theirs.get_value_type().dup_string() === type_of(key) &&
    JSON.stringify(unpacked(limits)) === JSON.stringify(choices_of(key) ?? range_of(key) ?? [])
  );
}

// GJS's own unpacking takes a millisecond for a handful of keys.
function unpacked(limits: GLib.Variant): unknown {
  if (limits.get_type_string() === 'as') return limits.get_strv();
  return limits.n_children() === 0 ? [] : limits.print(false).slice(1, -1).split(',').map(Number);
}

function load(folder: string, id: string): Gio.SettingsSchema | null {
  try {
    return Gio.SettingsSchemaSource.new_from_directory(folder, null, false).lookup(id, false);
  } catch {
    return null; // not there yet, or damaged
  }
}

function compile(folder: string, id: string, xml: string): Gio.SettingsSchema {
  GLib.mkdir_with_parents(folder, 0o700);
  GLib.file_set_contents(GLib.build_filenamev([folder, `${id}.gschema.xml`]), xml);
  const compiler = Gio.Subprocess.new(
    ['glib-compile-schemas', '--strict', folder],
    Gio.SubprocessFlags.STDERR_PIPE,
  );
  const [, , complaint] = compiler.communicate_utf8(null, null);
  const schema = load(folder, id);
  if (!schema) throw new Error(complaint ?? '');
  return schema;
}
