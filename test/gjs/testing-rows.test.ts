// libadwaita's rows and dialogs, and menu buttons, as a test finds and operates them.
import { add_actions, Gtk, primary_menu } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import {
  assert_named,
  choose,
  click,
  equal,
  find,
  find_all,
  show,
  skip,
  test,
  throws,
  type,
} from 'xfc-gjs/testing';
import { make_log } from '../support/helpers.js';

const centred = { valign: Gtk.Align.CENTER };

function row_with(title, control, properties = {}) {
  const row = new Adw.ActionRow({ title, activatable_widget: control, ...properties });
  row.add_suffix(control);
  return row;
}

function group_of(...rows) {
  const group = new Adw.PreferencesGroup();
  for (const row of rows) group.add(row);
  return group;
}

function assert_found(rows) {
  for (const [title, row] of Object.entries(rows))
    equal([title, find_all({ label: title }), find_all({ name: title })], [title, [row], [row]]);
}

test('each row is found by its title, and is operated as a user would', async () => {
  const [dark, city] = [new Gtk.Switch(centred), new Gtk.Entry({ ...centred, hexpand: true })];
  const rows = {
    'Dark & dim': row_with('<b>_Dark</b> &amp; dim', dark, { use_underline: true, subtitle: 'At night' }),
    City: row_with('City', city),
    Name: new Adw.EntryRow({ title: '_Name', use_underline: true, text: 'Ada' }),
    'a_b <c>': new Adw.PasswordEntryRow({ use_markup: false }),
    Size: new Adw.ComboRow({ title: 'Size', model: Gtk.StringList.new(['Small', 'Large']) }),
    More: new Adw.ExpanderRow({ title: '_More', use_underline: true, show_enable_switch: true }),
  };
  rows['a_b <c>'].title = 'a_b <c>';
  const inner = new Adw.EntryRow({ title: 'Inner', height_request: 150 });
  rows.More.add_row(inner);
  const [window, page] = [new Adw.PreferencesWindow({ default_height: 400 }), new Adw.PreferencesPage()];
  page.add(group_of(...Object.values(rows)));
  window.add(page);
  await show(window);
  assert_found(rows);
  assert_named(window);
  equal(
    [
      { role: 'switch', name: 'Dark & dim' },
      { type: Gtk.Entry, label: 'City' },
      { role: 'text_box', name: 'Name' },
      { text: 'Ada' },
    ].map(find_all),
    [[dark], [city], [rows.Name], [rows.Name]],
  );
  equal(find_all({ role: 'label', name: 'City' }).length, 1);

  await click({ name: 'Dark & dim' });
  await type('Oslo', { label: 'City' });
  await type(' L.', { label: 'Name' });
  await click({ label: 'a_b <c>' });
  await type('secret');
  await click({ label: 'Size' });
  await click({ text: 'Large' });
  await click({ name: 'More' });
  await type('deep', { label: 'Inner' });
  await click({ name: 'More' });
  equal(
    [
      dark.active,
      city.text,
      rows.Name.text,
      rows['a_b <c>'].text,
      rows.Size.selected,
      inner.text,
      rows.More.expanded,
    ],
    [true, 'Oslo', 'Ada L.', 'secret', 1, 'deep', false],
  );

  rows.Name.title = 'Author';
  equal([find_all({ label: 'Name' }), find_all({ label: 'Author' })], [[], [rows.Name]]);
});

test('the newer rows are found too, in a dialog that covers its window', async () => {
  if (!Adw.ButtonRow) skip('needs libadwaita 1.6');
  const log = make_log();
  const rows = {
    Wrap: new Adw.SwitchRow({ title: '_Wrap', use_underline: true }),
    Width: Adw.SpinRow.new_with_range(1, 99, 1),
    Reset: new Adw.ButtonRow({ title: '<i>Reset</i>' }),
  };
  rows.Width.title = 'Width';
  rows.Reset.signal_activated().connect(log.slot('reset'));
  const behind = new Gtk.Entry();
  const window = await show(new Adw.Window({ content: behind, default_width: 700, default_height: 600 }));
  const dialog = new Adw.Dialog({
    title: 'Options',
    child: group_of(...Object.values(rows)),
    content_width: 400,
  });
  dialog.present(window);
  await click({ role: 'switch', name: 'Wrap' });
  await type('2\n', { label: 'Width' });
  await click({ role: 'button', name: 'Reset' });
  await type('lost', behind);
  equal([rows.Wrap.active, rows.Width.value, log, behind.text], [true, 12, ['reset'], '']);
  assert_found(rows);
  assert_named(dialog);
  equal(
    [await find({ name: 'Options' }), find_all({ role: 'spin_button', name: 'Width' }).length],
    [dialog, 1],
  );

  const row = new Adw.EntryRow({ title: 'New name' });
  const alert = new Adw.AlertDialog({ heading: 'Rename?', extra_child: group_of(row) });
  alert.add_response('rename', '_Rename');
  alert.signal_response().connect((response) => void log.push(response));
  alert.present(dialog);
  await type('Emma', { label: 'New name' });
  equal(await find({ role: 'alert_dialog', name: 'Rename?' }), alert);
  assert_named(alert);
  await click({ role: 'button', name: 'Rename' });
  equal([row.text, log], ['Emma', ['reset', 'rename']]);
});

test('a control keeps a name of its own', async () => {
  const [button, toggle] = [new Gtk.Button('Clear'), new Gtk.Switch(centred)];
  toggle.update_property([Gtk.AccessibleProperty.LABEL], ['Sync']);
  await show(group_of(row_with('History', button), row_with('Sync', toggle)));
  equal([{ name: 'Clear' }, { role: 'button', label: 'History' }, { label: 'Sync' }].map(find_all), [
    [button],
    [button],
    [toggle],
  ]);
});

test('assert_named wants a title of a row, and a name of what else is in it', async () => {
  const [entry, toggle] = [new Adw.EntryRow(), row_with('', new Gtk.Switch(centred))];
  const button = new Gtk.Button({ child: new Gtk.Image({ icon_name: 'x' }) });
  entry.add_suffix(button);
  const window = await show(group_of(entry, toggle));
  throws(
    () => assert_named(window),
    /name: text_box \(AdwEntryRow\); button \(GtkButton\); switch \(GtkSwitch\)\./,
  );
  [entry.title, toggle.title, button.tooltip_text] = ['Name', 'Dark', 'Clear'];
  assert_named(window);
});

test("choose goes through a menu button's menu", async () => {
  const [log, bar] = [make_log(), new Gtk.HeaderBar()];
  const window = new Gtk.Window({ titlebar: bar, default_width: 400, default_height: 300 });
  const { about, zoom_in } = add_actions(window, {
    about: { label: '_About', activate: () => void log.push('about') },
    zoom_in: { label: 'Zoom _In', activate: () => void log.push('in') },
  });
  const labelled = new Gtk.MenuButton({ label: 'View', menu_model: primary_menu([zoom_in]).menu_model });
  bar.pack_start(labelled);
  bar.pack_end(primary_menu([about], [{ label: '_Zoom', sections: [[zoom_in]] }]));
  await show(window);
  equal(await find({ role: 'button', name: 'View' }), labelled);
  await choose('Main Menu', 'About');
  await choose('Main Menu', 'Zoom', 'Zoom In');
  await choose('View', 'Zoom In');
  await click({ name: 'Main Menu' });
  await choose('About');
  equal(log, ['about', 'in', 'in', 'about']);
});

// It is the last, since a process that ends frees what is left in any order.
test('a combo row takes one choice after another, and is freed after the rows of its list', async () => {
  const rows = ['A', 'B'].map(
    (title) => new Adw.ComboRow({ title, model: Gtk.StringList.new([0, 1, 2, 3].map((n) => title + n)) }),
  );
  await show(group_of(...rows));
  for (const index of [3, 1])
    for (const row of rows) {
      await click({ label: row.title });
      await click({ text: row.title + index });
      equal(row.selected, index);
    }
});
