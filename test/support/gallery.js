// Opens a topic of the gallery for a test.
import { Gtk } from 'xfc-gjs';
import { assert_freed, click, find, screenshot, show, test } from 'xfc-gjs/testing';
import { TOPICS } from '../../apps/gallery/topics.ts';
import { Gallery } from '../../apps/gallery/window.ts';
import { point_away } from './screen.js';

export const topic_named = (name) => TOPICS.find((topic) => topic.name === name);

export const button = (name) => ({ role: 'button', name });
export const sees = (text) => find({ type: Gtk.Label, text });

/**
 * Tests that a topic does what `drive` asserts, and that it is freed once the user has gone to the next.
 * `drive` gets the running example and the window, and may return more objects that must be freed.
 */
export function topic_test(name, what, drive) {
  test(`${name}: ${what}`, async () => {
    const topic = topic_named(name);
    await point_away();
    const window = await show(new Gallery(topic));
    await assert_freed(async () => {
      const example = await find({ type: topic.Example });
      await screenshot(window, `_build/screenshots/gallery/${name}.png`);
      const more = (await drive(example, window)) ?? [];
      const { title } = TOPICS[TOPICS.indexOf(topic) - 1] ?? TOPICS[1];
      await click({ text: title, within: await find({ type: Gtk.ListBox }) });
      return [example, ...more];
    });
  });
}
