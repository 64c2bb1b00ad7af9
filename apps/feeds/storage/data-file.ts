import { _, Gio, GLib, save_file } from 'xfc-gjs';
import { message_of, Problem } from '../model/problem.js';
import { number, object_of, type Shape } from './shapes.js';

/** Of the format, which docs/feeds.md describes. */
const VERSION = 1;

const has_version = object_of<{ version: number }>({ version: number });

/** A JSON file with a version. One that this program cannot read, it does not write either. */
export class DataFile<T> {
  readonly #path: string;
  readonly #file: Gio.File;
  readonly #shape: Shape<T>;

  constructor(path: string, shape: Shape<T>) {
    this.#path = path;
    this.#file = Gio.File.new_for_path(path);
    this.#shape = shape;
  }

  /** Gives null if there is no such file yet. */
  async load(): Promise<T | null> {
    const path = this.#path;
    let data: unknown;
    try {
      const [bytes] = await this.#file.load_contents_async(null);
      data = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    } catch (error) {
      if (is_missing(error)) return null;
      if (error instanceof GLib.Error) throw new Problem(error.message);
    }
    const version = has_version(data) ? data.version : 0;
    if (version > VERSION)
      throw new Problem(_('{path} is from a newer version of Feeds, and is left as it is.', { path }));
    if (version === VERSION && this.#shape(data)) return data;
    throw new Problem(_('{path} is damaged, and is left as it is.', { path }));
  }

  async save(data: T): Promise<void> {
    const json = `${JSON.stringify({ version: VERSION, ...data })}\n`;
    GLib.mkdir_with_parents(GLib.path_get_dirname(this.#path), 0o700);
    try {
      await save_file(this.#file, json, {
        private: true,
        before_replace: async () => void (await this.load()),
      });
    } catch (error) {
      throw new Problem(message_of(error));
    }
  }

  async delete(): Promise<void> {
    try {
      await this.#file.delete_async(GLib.PRIORITY_LOW, null);
    } catch (error) {
      if (!is_missing(error)) throw error;
    }
  }
}

function is_missing(error: unknown): boolean {
  return error instanceof GLib.Error && error.matches(Gio.io_error_quark(), Gio.IOErrorEnum.NOT_FOUND);
}
