// XfcApp's drafts, seen from outside.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '../../scripts/desktop.js';
import { folder_with } from './programs.js';

export const QUESTION = 'XfcApp';

/** A state folder that several runs of XfcApp share, by `env`. */
export class Drafts {
  env = { XDG_STATE_HOME: folder_with() };
  folder = join(this.env.XDG_STATE_HOME, 'xfcapp/drafts');

  /** Every file in the folders of all processes, whether it is a draft or not. */
  files() {
    const list = (folder) =>
      existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
    return this.#again_if_gone(() => list(this.folder).flatMap(list));
  }

  texts() {
    const text_of = (file) => readFileSync(file, 'utf8').replace(/^.*\n/, '');
    return this.#again_if_gone(() =>
      this.files()
        .filter((file) => /\/[^./]+\.draft$/.test(file))
        .map(text_of)
        .sort(),
    );
  }

  /** Waits until the drafts have exactly these texts. */
  async hold(...texts) {
    await until(() => this.texts().join('\0') === texts.sort().join('\0'), `${texts.length} drafts`);
  }

  /** XfcApp may move or delete a file between its listing and its reading. */
  #again_if_gone(look) {
    for (;;)
      try {
        return look();
      } catch (error) {
        if (error.code !== 'ENOENT') throw error;
      }
  }
}
