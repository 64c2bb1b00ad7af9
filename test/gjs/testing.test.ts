// xfc-gjs/testing, from inside a test.
import GdkPixbuf from 'gi://GdkPixbuf?version=2.0';
import { Dialogs, G, GLib, Gtk, Main, Settings } from 'xfc-gjs';
import {
  assert_freed,
  assert_named,
  choose,
  click,
  close,
  equal,
  find,
  find_all,
  hover,
  ok,
  press,
  rejects,
  screenshot,
  show,
  test,
  throws,
  type,
  until,
  widget_tree,
} from 'xfc-gjs/testing';
import { XfcApp } from '../../apps/xfcapp/window.ts';
import { make_log } from '../support/helpers.js';
import { make_shell } from '../support/menus.js';

function form() {
  const log = make_log();
  const [box, entry, save] = [new Gtk.VBox(), new Gtk.Entry(), new Gtk.Button('_Save', true)];
  const bold = new Gtk.ToggleButton({ icon_name: 'format-text-bold-symbolic', tooltip_text: 'Bold' });
  const label = new Gtk.Label({ label: '_Name', use_underline: true, mnemonic_widget: entry });
  for (const widget of [label, entry, save, bold, new Gtk.CheckButton('Wrap')]) box.add(widget);
  save.signal_clicked().connect(log.slot('save'));
  return { window: new Gtk.Window({ title: 'Form', child: box }), box, entry, save, bold, log };
}

test('widgets are found by role, name, text, label and class', async () => {
  const { window, entry, save, bold } = form();
  equal(find_all({ role: 'button' }), []);
  await show(window);
  entry.text = 'Ada';
  const queries = [
    { role: 'window', name: 'Form' },
    { role: 'button', name: 'Save' },
    { name: /^Bo/ },
    { label: 'Name' },
    { text: 'Ada' },
    { type: Gtk.Entry },
  ];
  equal(await Promise.all(queries.map((query) => find(query))), [window, save, bold, entry, entry, entry]);
  equal(
    [find_all({ role: 'button' }), find_all({ text: 'Sav' }), find_all({ role: 'checkbox', within: save })],
    [[save, bold], [], []],
  );
  throws(() => find_all({ lable: 'Name' }), /no "lable"/);
});

test('a query waits, and when it fails it shows the tree', async () => {
  const { window, box, save } = form();
  await show(window);
  G.timeout_signal.connect(() => box.add(new Gtk.Label('Late')), 50);
  await find({ text: 'Late' });
  save.sensitive = false;
  const tree = [
    'window "Form" (GtkWindow)',
    '  label "Name" (GtkLabel)',
    '  text_box "Name" (GtkEntry)',
    '  button "Save" (GtkButton) disabled',
    '  button "Bold" (GtkToggleButton)',
    '  checkbox "Wrap" (GtkCheckButton)',
    '  label "Late" (GtkLabel)',
  ].join('\n');
  equal(widget_tree(), tree);
  const failure = (query) => find(query, { timeout: 20 }).catch(({ message }) => message);
  equal(
    await failure({ role: 'button', name: 'Open' }),
    `No widget on screen has role "button", name "Open".\n${tree}`,
  );
  ok((await failure({ role: 'button' })).startsWith('2 widgets have role "button"'));
  await rejects(
    until(() => save.sensitive, { timeout: 20 }),
    /within 20 ms: .*\.sensitive/,
  );
});

test('an empty list and a promise do not count as true', async () => {
  await rejects(
    until(() => find_all({ text: 'Nope' }), { timeout: 10 }),
    /did not come true/,
  );
  throws(() => ok(Promise.resolve(false)), /Put "await"/);
  await rejects(click('Save'), /A query is an object/);
});

test('typing, keys and clicks are real', async () => {
  const { window, entry, log } = form();
  await show(window);
  await type('-x "Żó" 😀', { label: 'Name' });
  await press('Home', 'Delete', 'alt+s');
  await until(() => log.length > 0);
  await click({ name: 'Save' }, { count: 2 });
  equal([entry.text, log], ['x "Żó" 😀', ['save', 'save', 'save']]);
  await type('!', entry);
  equal(entry.text.slice(-3), '😀!');
  await hover(entry);
  ok(entry.get_state_flags() & Gtk.StateFlags.PRELIGHT);
  await rejects(press('Enter'), /No such key/);
});

test('a disabled or hidden widget, or one behind a modal dialog, does not respond', async () => {
  const { window, box, entry, save, log } = form();
  await show(window);
  save.grab_focus(); // GTK 4.8 warns if an entry is disabled while it has the focus
  const try_all = async () => {
    await click(save);
    await type('a', entry);
    equal([log, entry.text], [[], '']);
  };
  for (const property of ['sensitive', 'visible']) {
    box[property] = false;
    await try_all();
    box[property] = true;
  }
  const asking = Dialogs.message(window, { text: 'Covers all' });
  await find({ role: 'dialog' });
  await try_all();
  await close(window);
  equal([window.visible, find_all({ role: 'dialog' }).length], [true, 1]);
  await click({ role: 'button', name: 'OK' });
  await asking;
  await click(save);
  equal(log, ['save']);
});

test('a click raises its window and scrolls to its widget', async () => {
  const [log, box] = [make_log(), new Gtk.VBox()];
  for (let row = 0; row < 100; row++) {
    box.add(new Gtk.Button(`Row ${row}`));
    box.get_last_child().signal_clicked().connect(log.slot(row));
  }
  await show(new Gtk.ScrolledWindow({ child: box }), { default_height: 200 });
  await show(new Gtk.Window({ maximized: true }));
  await click({ role: 'button', name: 'Row 80' });
  equal(log, [80]);
});

test('a click arrives where a popup has just been', async () => {
  const [log, box, button] = [make_log(), new Gtk.VBox(), new Gtk.Button('Below')];
  const sizes = Gtk.DropDown.new_from_strings(['Small', 'Medium', 'Large']);
  for (const widget of [sizes, button]) box.add(widget);
  button.signal_clicked().connect(log.slot('clicked'));
  await show(box, { default_width: 300, default_height: 300 });
  for (const dismiss of [
    () => click({ text: 'Large' }),
    () => click({ text: 'Medium' }),
    () => press('Escape'),
  ]) {
    await click(sizes);
    await dismiss();
    await click(button);
    equal(log.take(), ['clicked']);
  }
});

test('menu items are chosen by name', async () => {
  const { window, ui, view, action, log } = make_shell();
  ui.attach_context_menu('/Popup', view);
  await show(window);
  await choose('View', 'Size', 'Large');
  await click(view, { button: 'right' });
  await choose('Open');
  action('Quit').set_sensitive(false);
  await choose('File', 'Quit');
  equal(log, ['Large', 'Open']);
});

test('a submenu is open when hover() on its item resolves', async () => {
  await show(make_shell().window);
  await choose('View');
  await hover({ role: /^menu_item/, name: 'Size' });
  equal(find_all({ role: /^menu_item/, name: 'Large' }).length, 1);
});

test('close resolves when the request has been handled, and Main.quit does not end the tests', async () => {
  const log = make_log();
  const window = await show(new Gtk.Window());
  window.signal_delete_event().connect(() => log.push('asked') < 3);
  window.signal_destroy().connect(Main.quit);
  for (const count of [1, 2, 3]) {
    await close(window);
    equal([log.length, window.visible], [count, count < 3]);
  }
});

const settings = new Settings('org.example.Testing', { runs: { default: 0 } });
for (const which of ['first', 'second'])
  test(`the ${which} test starts with no window and the default settings`, () => {
    equal([settings.get('runs'), Gtk.Window.list_toplevels()], [0, []]);
    settings.set('runs', 1);
    new Gtk.Window().present();
  });

test('a screenshot has the widget in it', async () => {
  const area = new Gtk.DrawingArea({ content_width: 30, content_height: 20 });
  area.set_draw_func(
    (_area, context) => (context.setSourceRGB(1, 0, 0), context.paint(), context.$dispose()),
  );
  const path = `${GLib.get_home_dir()}/new/area.png`;
  await rejects(screenshot(area, path), /not on screen/);
  await show(area);
  await screenshot(area, path);
  const picture = GdkPixbuf.Pixbuf.new_from_file(path);
  equal(
    [picture.width, picture.height, ...picture.get_pixels().slice(0, 3)],
    [area.get_width(), area.get_height(), 255, 0, 0],
  );
});

test('assert_freed tells a freed window from one that is held', async () => {
  const closed = (prepare) => async () => {
    const window = await show(form().window);
    prepare(window);
    await close(window);
    return window;
  };
  await assert_freed(closed(() => {}));
  let timer;
  const hold = (window) => (timer = G.timeout_signal.connect(() => window.title !== '', 1000));
  await rejects(assert_freed(closed(hold)), /Not freed: GtkWindow/);
  timer.disconnect();
  await rejects(
    assert_freed(() => {}),
    /must return the window/,
  );
});

test('assert_named lists the controls without a name', async () => {
  const { window, box } = form();
  assert_named(await show(window));
  const [icon, spin] = [
    new Gtk.Button(new Gtk.Image({ icon_name: 'x' })),
    Gtk.SpinButton.new_with_range(0, 1, 1),
  ];
  for (const widget of [icon, spin]) box.add(widget);
  throws(
    () => assert_named(window),
    /no accessible name: button \(GtkButton\); spin_button text "0" \(GtkSpinButton\)\./,
  );
  for (const widget of [icon, spin]) widget.update_property([Gtk.AccessibleProperty.LABEL], ['Named']);
  assert_named(window);
  assert_named(await show(new XfcApp()));
});

test('a difference is told by its place', () => {
  const said = (actual, expected) => {
    try {
      equal(actual, expected);
    } catch ({ message }) {
      return message.replace('The values differ: ', '').split('\n  ');
    }
  };
  equal(said({ a: [1, { b: 'x' }], c: 1 }, { a: [1, { b: 'y' }, 3] }), [
    'at .a[1].b: expected "y", got "x"',
    'at .a[2]: expected 3, got nothing',
    'at .c: expected nothing, got 1',
    'the whole is { a: [1, { b: "x" }], c: 1 }',
  ]);
  equal(said('a\nb\nc', 'a\nB\nc'), ['at line 2: expected "B\\n", got "b\\n"']);
  equal(said(new Gtk.Label(), new Gtk.Label()), ['expected <Gtk_Label>, got another that looks the same']);
  const same = () => [NaN, new Map([['a', [1]]]), new Set([1]), new Date(5), Uint8Array.of(1)];
  equal(said(same(), same()), undefined);
  for (const [a, b] of [
    [[], {}],
    [new Set([1]), new Set([2])],
    [new Date(1), new Date(2)],
    [[undefined], []],
    [1, '1'],
  ])
    ok(said(a, b));
});

test('a key that activates a button has clicked it when the action resolves', async () => {
  const [dialog, entry, responses] = [new Gtk.Dialog('Name'), new Gtk.Entry({ activates_default: true }), []];
  dialog.add(entry);
  const button = dialog.add_button(Gtk.STOCK_BUTTON_OK);
  dialog.set_default_response(Gtk.RESPONSE_OK);
  dialog.signal_response().connect((response) => void responses.push(response));
  await show(dialog);
  await type('Ada\n', entry);
  equal(responses.length, 1);
  await type(' ', button);
  equal(responses.length, 2);
  await press('Return');
  equal(responses.length, 3);
});
