import { Gtk, sigc } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import {
  assert_freed,
  before_each,
  click,
  close,
  equal,
  ok,
  skip,
  test,
  throws,
  until,
} from 'xfc-gjs/testing';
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

before_each(() => {
  if (Adw.get_minor_version() < 5) skip('needs libadwaita 1.5');
});

test('alert, preferences and about dialogs are freed', async () => {
  const parent = await show_parent();
  await assert_freed(async () => {
    const [alert, preferences, about] = [
      Adw.AlertDialog.new('Delete?', 'It cannot be undone.'),
      new Adw.PreferencesDialog(),
      new Adw.AboutDialog({ application_name: 'Notes', version: '1' }),
    ];
    alert.add_response('ok', 'OK');
    alert.extra_child = button_with(() => alert.close());
    const [page, group, row] = [new Adw.PreferencesPage(), new Adw.PreferencesGroup(), new Adw.SwitchRow()];
    row.signal_notify('active').connect(() => preferences.close());
    group.add(row);
    page.add(group);
    preferences.add(page);
    for (const dialog of [alert, preferences, about]) await open_and_shut(dialog, parent);
    return [alert, preferences, about, ...(FREES_CONTENTS ? [row] : [])];
  });
});

test('a dialog that is kept works while it is closed, and when it is presented again', async () => {
  const log = make_log();
  const [dialog, box] = [new Adw.Dialog(), new Gtk.VBox()];
  const [button, entry, menu] = [
    new Gtk.Button('Go'),
    new Gtk.Entry(),
    Gtk.DropDown.new_from_strings(['a', 'b']),
  ];
  for (const child of [button, entry, menu]) box.add(child);
  dialog.set_child(box);
  button.signal_clicked().connect(log.slot('clicked'));
  dialog.signal_destroy().connect(log.slot('destroy'));
  const connection = entry.buffer.signal_inserted_text().connect(log.slot('text'));
  lasting_signal.connect(sigc.track_obj(log.slot('lasting'), dialog));

  for (let round = 0; round < 3; round++) {
    const parent = await show_parent();
    await open(dialog, parent);
    await click(button);
    menu.selected = 1;
    await shut(dialog);
    await close(parent);
    await collect();
    entry.text = '';
    entry.text = 'a';
    lasting_signal.emit();
    equal([log.take(), menu.selected_item.string], [['clicked', 'text', 'lasting'], 'b']);
  }
  connection.disconnect();
  entry.text = 'b';
  dialog.dispose();
  lasting_signal.emit();
  equal(log, ['destroy']);
  throws(() => dialog.present(null), /is disposed/);
});

test('closing a dialog cancels the tasks of all in it, but not one that its closing starts', async () => {
  const dialog = filled(button_with);
  const cancellables = [dialog.get_cancellable(), dialog.child.get_cancellable()];
  dialog.signal_closed().connect(() => cancellables.push(dialog.get_cancellable()));
  await open_and_shut(dialog, await show_parent());
  equal(
    cancellables.map((each) => each.is_cancelled()),
    [true, true, false],
  );
});

test('closing a dialog aborts the signals of all in it, and it is freed with their listeners', () =>
  assert_freed(async () => {
    const dialog = filled(button_with);
    const signals = [dialog.get_abort_signal(), dialog.child.get_abort_signal()];
    for (const signal of signals) signal.addEventListener('abort', () => dialog.get_title());
    await open_and_shut(dialog, await show_parent());
    signals.push(dialog.child.get_abort_signal());
    equal(
      signals.map((each) => each.aborted),
      [true, true, false],
    );
    return dialog;
  }));

test('a dialog that is never presented does not keep the window that has it', () =>
  assert_freed(async () => {
    const parent = await show_parent();
    parent.preferences = filled(() => button_with(() => parent.present()));
    await close(parent);
    return parent;
  }));

test("an alert gives its answer to a choose() that has the alert's cancellable", async () => {
  const [parent, alert] = [await show_parent(), Adw.AlertDialog.new('Delete?', 'It cannot be undone.')];
  alert.add_response('yes', 'Yes');
  const answer = new Promise((resolve) =>
    alert.choose(parent, alert.get_cancellable(), (_alert, result) => resolve(alert.choose_finish(result))),
  );
  await until(() => alert.focus_widget);
  await click({ role: 'button', name: 'Yes' });
  equal(await answer, 'yes');
});

test("a window that an alert's answer closes is freed", async () => {
  for (const animated of [true, false])
    await assert_freed(async () => {
      Gtk.Settings.get_default().gtk_enable_animations = animated;
      const [parent, alert] = [await show_parent(), Adw.AlertDialog.new('Close?', 'The text will be lost.')];
      alert.add_response('yes', 'Yes');
      alert.signal_response().connect(() => parent.close());
      await open(alert, parent);
      alert.focus_widget.emit('clicked');
      return [parent, alert];
    });
});

test('a widget that is taken out of a closed dialog does not keep that', async () => {
  const parent = await show_parent();
  const WAYS = [
    (dialog) => tap(dialog.child, () => dialog.set_child(null)),
    (dialog) => tap(dialog.child.get_first_child(), (button) => dialog.child.remove(button)),
  ];
  for (const take of WAYS)
    await assert_freed(async () => {
      const dialog = await open_and_shut(filled(button_with), parent);
      await collect();
      take(dialog).owner = dialog;
      return dialog;
    });
});

test('force_close() ends a dialog in a window of its own too', async () => {
  const parent = await show_parent(Gtk.Window);
  await assert_freed(async () => {
    const dialog = filled(button_with);
    await open(dialog, parent);
    const cancellable = dialog.get_cancellable();
    dialog.force_close();
    await until(() => cancellable.is_cancelled());
    return dialog;
  });
});

const ENDINGS = {
  'the window that it is in is closed': (dialog) => dialog.get_root().dispose(),
  'it is disposed while open': (dialog) => dialog.dispose(),
  'it is disposed some time after it has closed': async (dialog) => {
    await shut(dialog);
    await collect();
    dialog.dispose();
  },
  'it disposes itself as it closes': (dialog) => {
    dialog.signal_closed().connect(() => dialog.dispose());
    return shut(dialog);
  },
};

for (const [name, end] of Object.entries(ENDINGS))
  test(`a dialog emits destroy and is freed when ${name}`, async () => {
    for (const Parent of name.includes('window') ? [Adw.Window] : [Adw.Window, Gtk.Window]) {
      const [log, parent] = [make_log(), await show_parent(Parent)];
      await assert_freed(async () => {
        const dialog = filled(() => new Pane());
        dialog.child.owner = dialog;
        dialog.signal_destroy().connect(log.slot('destroy'));
        await open(dialog, parent);
        await end(dialog, parent);
        return dialog;
      });
      equal(log, ['destroy']);
      ok(!parent.visible_dialog);
      parent.dispose();
    }
  });
