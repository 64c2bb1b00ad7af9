import { add_actions, Gio, GLib, Gtk } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { assert_freed, close, equal, press, show, test, until } from 'xfc-gjs/testing';

let applications = 0;

/** Each gives `window` an action for each name and accelerator in `keys`, which calls `run` with its name. */
const KINDS = {
  'add_actions()'(window, keys, run) {
    const entries = Object.entries(keys).map(([name, accel]) => [name, { accel, activate: () => run(name) }]);
    add_actions(window, Object.fromEntries(entries));
  },
  UIManager(window, keys, run) {
    const [group, ui] = [new Gtk.ActionGroup('Keys'), new Gtk.UIManager()];
    ui.insert_action_group(group);
    for (const [name, accel] of Object.entries(keys)) {
      group
        .add(name, name, null, accel)
        .signal_activate()
        .connect(() => run(name));
      ui.add_ui_from_string(`<accelerator action="${name}"/>`);
    }
    ui.attach_accelerators(window);
  },
  'set_accels_for_action()'(window, keys, run) {
    const application = new Adw.Application({ application_id: `org.example.Keys${++applications}` });
    application.register(null);
    application.add_window(window);
    for (const [name, accel] of Object.entries(keys)) {
      const action = new Gio.SimpleAction({ name, parameter_type: new GLib.VariantType('s') });
      action.signal_activate().connect((target) => run(target.unpack()));
      application.add_action(action);
      application.set_accels_for_action(`app.${name}::${name}`, [accel]);
    }
  },
};

/** Shows `widgets` in a window with accelerators. `strike()` presses keys in one, and gives the names of the actions that ran. */
async function show_with_keys(kind, keys, ...widgets) {
  const [window, box, log] = [new Gtk.Window(), new Gtk.VBox(), []];
  for (const widget of widgets) box.append(widget.get_parent() ?? widget);
  window.set_child(box);
  KINDS[kind](window, keys, (name) => void log.push(name));
  await show(window);
  async function strike(widget, strokes) {
    if (!(widget.get_state_flags() & Gtk.StateFlags.FOCUS_WITHIN)) widget.grab_focus();
    await press(...strokes.split(' '));
    return log.splice(0).join(' ');
  }
  return { window, strike };
}

const KEYS = {
  play: 'space',
  key: 'k',
  big: '<Shift>k',
  remove: 'Delete',
  back: 'BackSpace',
  first: 'Home',
  rewind: 'Left',
  mark: '<Shift>Left',
  previous: '<Control>Left',
  drop: '<Control>BackSpace',
  add: '<Control>a',
  connect: '<Control>c',
  export: '<Control>x',
  verify: '<Control>v',
  zoom: '<Control>z',
  louder: 'Up',
  open: 'Return',
  next: 'Tab',
  save: '<Control>s',
  send: '<Control>Return',
  stop: 'Escape',
  history: '<Alt>Left',
};

const text_of = (widget) => (widget instanceof Gtk.TextView ? widget.buffer.text : widget.text);

function entry_row() {
  const row = new Adw.EntryRow({ title: 'Name' });
  new Gtk.ListBox().append(row);
  return row;
}

for (const kind of Object.keys(KINDS)) {
  test(`${kind}: keys that edit go to an entry and a text view, and the others to their actions`, async () => {
    const [entry, view, area] = [
      new Gtk.Entry(),
      new Gtk.TextView(),
      new Gtk.DrawingArea({ focusable: true }),
    ];
    const { strike } = await show_with_keys(kind, KEYS, entry, view, area);
    for (const widget of [entry, view]) {
      equal(await strike(widget, 'a k space K b BackSpace ctrl+Left c shift+Left ctrl+x Home Delete'), '');
      equal(text_of(widget), 'k K');
      equal(await strike(widget, 'ctrl+z'), '');
      equal(text_of(widget), 'ak K');
      equal(await strike(widget, 'ctrl+a ctrl+c End ctrl+BackSpace ctrl+v'), '');
      await until(() => text_of(widget) === 'ak ak K');
      equal(await strike(widget, 'ctrl+s ctrl+Return Escape alt+Left'), 'save send stop history');
    }
    equal([await strike(view, 'Return Tab Up'), text_of(view)], ['', 'ak ak K\n\t']);
    equal(await strike(entry, 'Return Tab'), 'next');
    equal(await strike(area, 'space K Delete Left ctrl+a Return'), 'play big remove rewind add open');
  });

  test(`${kind}: each kind of entry keeps its keys, and read-only text only those that move and copy`, async () => {
    const label = new Gtk.EditableLabel();
    const entries = [new Gtk.SearchEntry(), new Gtk.PasswordEntry(), entry_row()];
    const spin = Gtk.SpinButton.new_with_range(0, 100, 1);
    const fixed = [
      new Gtk.Entry({ text: 'fixed', editable: false }),
      new Gtk.TextView({ buffer: new Gtk.TextBuffer({ text: 'fixed' }), editable: false }),
      new Gtk.Label({ label: 'fixed', selectable: true }),
    ];
    const { strike } = await show_with_keys(kind, KEYS, ...entries, spin, ...fixed, label);
    for (const entry of entries)
      equal([await strike(entry, 'a space k Home Delete'), entry.text], ['', ' k']);
    equal([await strike(spin, '4 2 BackSpace Up'), spin.value], ['', 5]);
    for (const widget of fixed) equal(await strike(widget, 'space Home ctrl+c Delete'), 'play remove');
    equal(await strike(label, 'Delete'), 'remove');
    label.start_editing();
    equal([await strike(label, 'a space k Home Delete Return'), label.text], ['', ' k']);
  });

  test(`${kind}: the program's own editing actions`, async () => {
    const keys = { EditUndo: '<Control>z', 'select-all': '<Control>a', cut: 'Delete' };
    const entry = new Gtk.Entry();
    const { strike } = await show_with_keys(kind, keys, entry);
    const expected = kind === 'add_actions()' ? ['', ''] : ['EditUndo select-all', 'ab'];
    equal([await strike(entry, 'a ctrl+z b ctrl+a Delete'), entry.text], expected);
  });
}

test('a key that is limited to a widget works only there, and comes before those of the window', () =>
  assert_freed(async () => {
    const [list, button, name, other] = [
      new Gtk.VBox(),
      new Gtk.Button('Row'),
      new Gtk.Entry(),
      new Gtk.Entry(),
    ];
    for (const child of [button, name]) list.append(child);
    const outside = new Gtk.Button('Outside');
    const seen = [];
    const { remove } = add_actions(list, {
      remove: { accel: 'Delete', activate: () => seen.push(`remove from ${list.get_root().title}`) },
      rename: { accel: 'F2', activate: () => seen.push('rename') },
    });
    add_actions(other, { complete: { accel: 'space', activate: () => seen.push('complete') } }, 'entry');
    const { window, strike } = await show_with_keys('add_actions()', KEYS, list, other, outside);
    window.set_title('Songs');

    equal([await strike(outside, 'Delete F2'), seen.splice(0)], ['remove', []]);
    equal([await strike(button, 'Delete F2'), seen.splice(0)], ['', ['remove from Songs', 'rename']]);
    equal([await strike(name, 'a space Home Delete F2'), seen.splice(0), name.text], ['', ['rename'], ' ']);
    equal([await strike(other, 'a space'), seen.splice(0), other.text], ['', ['complete'], 'a']);
    remove.enabled = false;
    equal([await strike(button, 'Delete'), seen], ['remove', []]);
    await close(window);
    return window;
  }));

test('an accelerator gets a key for which the text widget has no use', async () => {
  const view = new Gtk.TextView({ buffer: new Gtk.TextBuffer({ enable_undo: false }) });
  const { strike } = await show_with_keys('add_actions()', { undo: '<Control>z' }, view);
  equal(await strike(view, 'a ctrl+z'), 'undo');
});
