// GTK reads some texts of its about dialog as markup. Those of Dialogs.about() are all plain.
import { Dialogs, Gtk } from 'xfc-gjs';
import { close, equal, find, find_all, ok, show, test } from 'xfc-gjs/testing';
import { next_frame } from '../support/helpers.js';
import { dialog_of, texts } from '../support/screen.js';

const AWKWARD = `a_b <beta> & "c" 'd' &amp; <b>e</b>`;

/** Opens the dialog on `page`, and gives what `look` finds there. */
async function seen(properties, page, look = texts) {
  const window = await show(new Gtk.Window());
  const showing = Dialogs.about(window, { program_name: 'Sample', ...properties });
  const dialog = await dialog_of(window);
  (await find({ type: Gtk.Stack, within: dialog })).set_visible_child_name(page);
  await next_frame(dialog);
  const found = look(dialog);
  await close(dialog);
  await showing;
  window.dispose();
  return found;
}

const links = (dialog) =>
  find_all({ type: Gtk.Label, within: dialog }).flatMap(
    ({ label }) => label.match(/(?<=href=")[^"]*/g) ?? [],
  );

test('the texts of the first page are shown as they are', async () => {
  const keys = ['program_name', 'version', 'comments', 'copyright', 'website_label'];
  const properties = Object.fromEntries(keys.map((key) => [key, `${key} ${AWKWARD}`]));
  const shown = await seen({ ...properties, website: 'https://example.org/?a=1&b="2"' }, 'main');
  for (const text of Object.values(properties)) ok(shown.includes(text), text);
  equal(await seen({ website: 'https://example.org/?a&b' }, 'main', links), ['https://example.org/?a&amp;b']);
});

test('so are the licence and the system information', async () => {
  const contents = (dialog) =>
    find_all({ type: Gtk.TextView, within: dialog }).map(({ buffer }) => buffer.text);
  equal(await seen({ license: AWKWARD }, 'license', contents), [AWKWARD]);
  equal(await seen({ system_information: AWKWARD }, 'system', contents), [AWKWARD]);
});

test('so are the credits', async () => {
  const [authors, artists, documenters] = [[`1 ${AWKWARD}`, 'I <3 it'], [`2 ${AWKWARD}`], [`3 ${AWKWARD}`]];
  const shown = await seen(
    { authors, artists, documenters, translatorCredits: `4 ${AWKWARD}\nA & B` },
    'credits',
  );
  for (const text of [...authors, ...artists, ...documenters, `4 ${AWKWARD}`, 'A & B'])
    ok(shown.includes(text), text);
});

test('a name in the credits links to the address after it', async () => {
  const authors = [
    'A & B <ab@example.org> & co',
    'C https://example.org/?a&b (R&D)',
    '<https://example.org/d>',
    'E <a href="https://example.org/e">and F</a>',
  ];
  const [shown, linked] = await seen({ authors }, 'credits', (dialog) => [texts(dialog), links(dialog)]);
  for (const text of ['A & B & co', 'C (R&D)', 'https://example.org/d', 'E and F'])
    ok(shown.includes(text), text);
  equal(linked, [
    'mailto:ab@example.org',
    'https://example.org/?a&amp;b',
    'https://example.org/d',
    'https://example.org/e',
  ]);
});
