// What the tests of the feed reader in GJS share.
import { Gio, GLib, Gtk } from 'xfc-gjs';
import {
  after_each,
  before_each,
  click,
  equal,
  find_all,
  launch,
  press,
  screenshot,
  type,
  until,
} from 'xfc-gjs/testing';
import { FeedsApplication } from '../../apps/feeds/application.ts';
import '../../apps/feeds/main.ts';
import { FeedServer } from './feed-server.js';
import { run_in, text_of } from './files.js';

GLib.setenv('GIO_USE_PROXY_RESOLVER', 'dummy', true);

export const data = Gio.File.new_for_path(`${GLib.get_user_data_dir()}/org.example.Feeds`);
export const subscriptions = data.get_child('subscriptions.json');
export const saved = () => JSON.parse(text_of(subscriptions));

/** Each test has a new one, and no data. */
export let server;
before_each(() => {
  run_in(Gio.File.new_for_path('/'), 'rm', '-rf', data.get_path());
  server = new FeedServer();
});
after_each(() => server.stop());

export const reader = () => FeedsApplication.get().reader;
export const window = () => FeedsApplication.get().active_window;

/** A worker can be slow to start on a busy machine. */
export const eventually = (condition) => until(condition, { timeout: 25_000 });
export const refreshed = () => eventually(() => !reader().refresh);

/** Launches the reader with these feeds to add, and waits until it shows them. */
export async function start(...urls) {
  await launch(...urls.flatMap((url) => ['--add', url]));
  await until(
    () => reader().problem || (reader().is_open && urls.every((url) => reader().library.find(url))),
  );
  await refreshed();
}

export async function add(address) {
  await press('ctrl+n');
  await type(`${address}\n`, { label: 'Address of an RSS or Atom Feed' });
}

export async function refresh() {
  await press('ctrl+r');
  await refreshed();
}

export const in_tree = (text) => ({ text, within: window().sidebar.tree });

export const row = (title) => eventually(() => find_all({ text: title, within: window().entries.list })[0]);

export async function read(title) {
  await click(await row(title));
}

/** The tree as `{ folder: { feed: unread } }`. */
export function tree(source = reader().library.root) {
  return source.children
    ? Object.fromEntries(source.children.map((each) => [each.label, tree(each)]))
    : source.unread;
}

const titles = () =>
  window()
    .entries.list.get_shown()
    .map(({ title }) => title);

/** Waits until the list has these titles. */
export async function listed(...wanted) {
  await eventually(() => String(titles()) === String(wanted)).catch(() => equal(titles(), wanted));
}

export const photograph = (name) =>
  screenshot(window(), `_build/screenshots/feeds-${name}-gtk-4.${Gtk.get_minor_version()}.png`);

/** A file in /proc, which is empty here if its process has ended. */
function proc(path) {
  try {
    return text_of(Gio.File.new_for_path(`/proc/${path}`));
  } catch {
    return '';
  }
}

/** The workers' processes, each with the hundredths of a second for which it has computed. */
export function workers() {
  return proc(`self/task/${parseInt(proc('self/stat'))}/children`)
    .split(' ')
    .filter((id) => id && proc(`${id}/comm`).startsWith('gjs'))
    .map((id) => ({ id, ticks: Number(proc(`${id}/stat`).split(' ')[13]) }));
}
