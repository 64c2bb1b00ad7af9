// The feed reader's start, with a library of the size that a daily reader has.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/commands.js';
import { install_schema, ours, plain } from './peers.js';
import { compare } from './report.js';
import { milestones } from './trials.js';

const [FOLDERS, FEEDS_IN_EACH, ENTRIES_IN_EACH] = [4, 5, 50];

/** @type {<T>(count: number, make: (index: number) => T) => T[]} */
const some = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/**
 * @param {NodeJS.ProcessEnv} desktop_env
 * @param {string} data a folder to stand for XDG_DATA_HOME
 * @returns {Promise<void>}
 */
export function feeds_start(desktop_env, data) {
  write_library(join(data, 'org.example.Feeds'));
  const schemas = install_schema('feeds', 'apps/feeds/model/settings.ts');
  const env = { ...desktop_env, XDG_DATA_HOME: data, GSETTINGS_SCHEMA_DIR: schemas };
  const measures = [
    { title: 'Start to first frame, the feed reader' },
    { title: 'Start to the first frame with its feeds' },
    { title: 'Start to the first frame with entries' },
  ];
  const trials = {
    'plain GJS': milestones([...plain('feeds'), join(root, 'apps/feeds')], env),
    'xfc-gjs': milestones(ours('feeds'), env),
  };
  return compare(measures, trials, 41);
}

/**
 * @param {string} folder
 * @returns {void}
 */
function write_library(folder) {
  mkdirSync(join(folder, 'entries'), { recursive: true });
  /** @type {(name: string, contents: object) => void} */
  const write = (name, contents) =>
    writeFileSync(join(folder, `${name}.json`), JSON.stringify({ version: 1, ...contents }));

  /** @type {(id: string) => object} */
  const feed = (id) => {
    const entries = some(ENTRIES_IN_EACH, (index) => ({
      key: `${index}`,
      title: `Entry ${index}: the quick brown fox jumps over the lazy dog`,
      author: 'Somebody',
      date: Date.UTC(2024, 0, 1 + index),
      text: 'Some words of its text. '.repeat(80),
    }));
    write(`entries/${id}`, { entries });
    return { id, url: `http://127.0.0.1/${id}`, name: '', title: `Feed ${id}`, read: [] };
  };
  const sources = some(FOLDERS, (outer) => ({
    name: `Folder ${outer}`,
    open: true,
    children: some(FEEDS_IN_EACH, (inner) => feed(`${outer}-${inner}`)),
  }));
  write('subscriptions', { sources, removed: [] });
}
