// Which slots keep a closed Adw.Dialog, and which go with it.
import System from 'system';
import { bind_property, G, Gio, GLib, Gtk, load_ui, sigc } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { assert_freed, before_each, close, equal, skip, test, until } from 'xfc-gjs/testing';
import {
  button_with,
  collect,
  filled,
  FREES_CONTENTS,
  open,
  open_and_shut,
  Pane,
  show_parent,
  shut,
} from '../support/adwaita-dialogs.js';
import { make_log, tap } from '../support/helpers.js';

const lasting_signal = sigc.signal();
const lasting_action = new Gio.SimpleAction({ name: 'lasting', state: GLib.Variant.new_boolean(false) });

const FILE = `<interface>
  <object class="GtkAdjustment" id="size"><signal name="changed" handler="go"/></object>
  <object class="GtkSpinButton" id="spin"><property name="adjustment">size</property><signal name="changed" handler="go"/></object>
</interface>`;

/** Each makes a widget with a `slot` that refers to its dialog. */
const HOLDERS = {
  'a button': button_with,
  'a destroy signal': (slot) => tap(new Gtk.Label(), (label) => label.signal_destroy().connect(slot)),
  "a child's own signal": (slot) => tap(new Pane(), (pane) => pane.chosen_signal.connect(slot)),
  'an unknown container': (slot) => tap(new Adw.TabView(), (view) => view.append(button_with(slot))),
  'a controller': (slot) =>
    tap(new Gtk.Label(), (label) =>
      label.add_controller(tap(new Gtk.GestureClick(), (gesture) => gesture.signal_pressed().connect(slot))),
    ),
  'a buffer': (slot) => tap(new Gtk.TextView(), (view) => view.buffer.signal_changed().connect(slot)),
  'an action': (slot) => {
    const group = new Gio.SimpleActionGroup();
    group.add_action(
      tap(new Gio.SimpleAction({ name: 'a' }), (action) => action.signal_activate().connect(slot)),
    );
    return tap(new Gtk.Button({ action_name: 'test.a' }), (button) =>
      button.insert_action_group('test', group),
    );
  },
  "a list's model and factory": (slot) => {
    const [names, factory] = [Gtk.StringList.new(['a', 'b']), new Gtk.SignalListItemFactory()];
    names.signal_items_changed().connect(slot);
    factory.signal_setup().connect((item) => item.set_child(new Gtk.Label('a')));
    for (const name of ['bind', 'unbind', 'teardown']) factory[`signal_${name}`]().connect(slot);
    return new Gtk.ListView({ model: new Gtk.SingleSelection({ model: names }), factory });
  },
  'an array view': (slot) =>
    tap(
      new Gtk.ArrayListView({ text: String }),
      (list) => (list.set_items([1]), list.activate_signal.connect(slot)),
    ),
  'a tracked draw function': (slot, dialog) =>
    tap(new Gtk.DrawingArea(), (area) => area.set_draw_func(sigc.track_obj(slot, dialog))),
  'a tracked draw function that is also connected': (slot, dialog) =>
    tap(new Gtk.DrawingArea(), (area) => {
      const tracked = sigc.track_obj(slot, dialog);
      area.signal_resize().connect(tracked);
      area.set_draw_func(tracked);
    }),
  'a UI file': (slot, dialog) => load_ui(Object.assign(dialog, { go: slot }), FILE).spin,
  'a binding': (_slot, dialog) =>
    tap(new Gtk.Entry(), (entry) => bind_property(dialog, 'title', entry, 'text', { both_ways: true })),
  'a timer': (slot, dialog) =>
    void G.timeout_signal.connect(
      sigc.track_obj(() => !slot(), dialog),
      20,
    ),
  'a long-lived signal': (slot, dialog) => void lasting_signal.connect(sigc.mem_fun(dialog, slot)),
  'a bound slot': (slot, dialog) =>
    void lasting_signal.connect(sigc.bind(sigc.mem_fun(dialog, slot), dialog)),
  'a long-lived GObject': (slot, dialog) =>
    void lasting_action.signal_activate().connect(sigc.track_obj(slot, dialog)),
  "a switch of the parent's": (slot, dialog, parent) =>
    void parent.add(
      tap(new Gtk.Switch(), (made) => made.signal_notify('active').connect(sigc.track_obj(slot, dialog))),
    ),
  'a row that is in no window': (slot, dialog) =>
    void new Gtk.VBox().add(button_with(sigc.track_obj(slot, dialog))),
  'an action that tracks it': (slot, dialog) => HOLDERS['an action'](sigc.track_obj(slot, dialog)),
  'an action of a Gtk.ActionGroup': (slot) => {
    const group = new Gtk.ActionGroup('test');
    group.add('a').signal_activate().connect(slot);
    group.add_toggle('b').signal_toggled().connect(slot);
    return tap(new Gtk.Button({ action_name: 'test.a' }), (button) =>
      button.insert_action_group('test', group),
    );
  },
  "a toolbar's action that tracks it": (slot, dialog) =>
    HOLDERS["a toolbar's action"](sigc.track_obj(slot, dialog)),
  "a toolbar's action": (slot) => {
    const [group, ui] = [new Gtk.ActionGroup('test'), new Gtk.UIManager()];
    group.add('A', 'a').signal_activate().connect(slot);
    ui.insert_action_group(group);
    ui.add_ui_from_string('<toolbar name="Bar"><toolitem action="A"/></toolbar>');
    return ui.get_widget('/Bar');
  },
  'a signal that tracks the parent': (slot, dialog, parent) =>
    void dialog.signal_closed().connect(sigc.track_obj(slot, parent)),
};

before_each(() => {
  if (Adw.get_minor_version() < 5) skip('needs libadwaita 1.5');
});

for (const [name, holder] of Object.entries(HOLDERS))
  test(`a closed dialog with a slot in ${name} is freed while its parent stays`, async () => {
    for (const Parent of [Adw.Window, Gtk.Window]) {
      const parent = await show_parent(Parent);
      await assert_freed(async () => {
        const dialog = await open_and_shut(filled(holder, parent), parent);
        // libadwaita itself logs a critical if a dialog that had a window of its own is presented again.
        if (Parent === Adw.Window) await open_and_shut(dialog, parent);
        return FREES_CONTENTS || Parent === Gtk.Window ? [dialog, dialog.child] : dialog;
      });
      lasting_signal.emit();
      lasting_action.activate(null);
      parent.dispose();
    }
  });

test('a timer of a dialog that is not kept ends by itself', async () => {
  let connection;
  const holder = (slot, dialog) =>
    void (connection = G.timeout_signal.connect(sigc.track_obj(slot, dialog), 60_000));
  await open_and_shut(filled(holder), await show_parent()).then(() => {});
  await until(() => (System.gc(), !connection.connected()));
});

test('a dialog that only the slot that presents it refers to is kept', async () => {
  const [parent, asked_signal] = [await show_parent(), sigc.signal()];
  tap(filled(button_with), (dialog) =>
    asked_signal.connect(sigc.bind(sigc.mem_fun(dialog, dialog.present), parent)),
  );
  for (let round = 0; round < 2; round++) {
    await collect();
    asked_signal.emit();
    await until(() => parent.visible_dialog.child.get_mapped());
    await shut(parent.visible_dialog).then(() => {});
  }
});

/** Each gives `parent` a way for the user to call `slot`, and returns the function that uses it. */
const COMMANDS = {
  'a button': (slot, parent) => {
    parent.set_content(tap(new Gtk.Button('a'), (button) => button.signal_clicked().connect(slot)));
    return () => parent.content.emit('clicked');
  },
  'a row': (slot, parent) => {
    const row = tap(new Adw.ActionRow(), (made) => made.signal_activated().connect(slot));
    parent.set_content(tap(new Gtk.ListBox(), (list) => list.append(row)));
    return () => row.emit('activated');
  },
  "Gio's action": (slot, parent) => {
    const group = new Gio.SimpleActionGroup();
    group.add_action(
      tap(new Gio.SimpleAction({ name: 'a' }), (made) => made.signal_activate().connect(slot)),
    );
    parent.insert_action_group('test', group);
    return () => parent.activate_action('test.a', null);
  },
  'an action of a group': (slot) => {
    const action = new Gtk.ActionGroup('test').add('A');
    action.signal_activate().connect(slot);
    return () => action.activate();
  },
};

for (const [name, offer] of Object.entries(COMMANDS))
  test(`a dialog that was presented directly is kept for ${name}, and goes with that`, () =>
    assert_freed(async () => {
      const parent = await show_parent();
      const choose = ((dialog) => {
        dialog.present(parent);
        return offer(
          sigc.track_obj(() => dialog.present(parent), dialog),
          parent,
        );
      })(filled(button_with));

      await until(() => parent.visible_dialog.child.get_mapped());
      await shut(parent.visible_dialog).then(() => {});
      await collect();
      choose();
      await until(() => parent.visible_dialog.child.get_mapped());
      const dialog = await shut(parent.visible_dialog);
      await close(parent);
      return [parent, dialog];
    }));

for (const [name, offer] of Object.entries(COMMANDS))
  test(`a dialog that follows a long-lived signal goes with ${name} that presents it`, async () => {
    for (const rounds of [0, 2])
      await assert_freed(async () => {
        const [parent, dialog] = [await show_parent(), filled(HOLDERS['a long-lived signal'])];
        const choose = offer(
          sigc.track_obj(() => dialog.present(parent), dialog),
          parent,
        );
        await collect();
        for (let round = 0; round < rounds; round++) {
          choose();
          await until(() => dialog.child.get_mapped());
          await shut(dialog);
          await collect();
        }
        await close(parent);
        return [parent, dialog];
      });
  });

test('a widget and a buffer that were lent to a dialog keep their slots when that is freed', async () => {
  const log = make_log();
  const buffer = new Gtk.TextBuffer();
  const parent = await show_parent();
  let entry;
  await assert_freed(async () => {
    buffer.signal_changed().connect(log.slot('before'));
    const dialog = filled(() => new Gtk.TextView({ buffer }));
    buffer.signal_changed().connect(log.slot('at once'));
    entry = tap(new Gtk.Entry(), (made) => made.signal_changed().connect(log.slot('entry')));
    dialog.child.add(entry);
    await open(dialog, parent);
    buffer.signal_changed().connect(log.slot('meanwhile'));
    await shut(dialog);
    await collect();
    dialog.child.remove(entry);
    parent.set_content(entry);
    return dialog;
  });
  buffer.text = entry.text = 'a';
  equal(log, ['entry', 'before', 'at once', 'meanwhile']);
});
