import { Gtk } from 'xfc-gjs';
import { click, close, equal, ok, press, show, test, throws, until } from 'xfc-gjs/testing';
import { later, make_log, next_frame, sleep } from '../support/helpers.js';
import { children, rect } from '../support/screen.js';

const question = (parent = null, flags = Gtk.DIALOG_DESTROY_WITH_PARENT) =>
  new Gtk.Dialog('Question', parent, flags, '_No', Gtk.RESPONSE_NO, '_Yes', Gtk.RESPONSE_YES);

const buttons = (dialog) => children(dialog.action_area());

/** Calls `act` once `dialog` is on screen. */
async function when_shown(dialog, act) {
  await until(() => dialog.visible && dialog.is_active);
  await next_frame(dialog);
  await act(dialog);
}

test('the three constructors', () => {
  const parent = new Gtk.Window();
  const state = (dialog) => [
    dialog.title,
    dialog.transient_for,
    dialog.modal,
    dialog.destroy_with_parent,
    children(dialog.client_area()).some((child) => child instanceof Gtk.HSeparator),
    buttons(dialog).map((button) => button.label),
  ];
  equal(state(new Gtk.Dialog()), [null, null, false, true, true, []]);
  equal(state(new Gtk.Dialog('t', parent)), ['t', parent, false, true, true, []]);
  const flags = Gtk.DIALOG_MODAL | Gtk.DIALOG_NO_SEPARATOR;
  equal(state(new Gtk.Dialog('t', parent, flags, 'a', 1, 'b', 2, null)), [
    't',
    parent,
    true,
    false,
    false,
    ['a', 'b'],
  ]);
});

test("the responses have GTK's numbers", () => {
  const names = 'NONE REJECT ACCEPT DELETE_EVENT OK CANCEL CLOSE YES NO APPLY HELP'.split(' ');
  for (const name of names) equal(Gtk[`RESPONSE_${name}`], Gtk.ResponseType[name]);
});

test('contents lie above the separator, and buttons run from left to right below it', async () => {
  const [dialog, first, second] = [question(), new Gtk.Label('a'), new Gtk.Label('b')];
  dialog.client_area().pack_start(first);
  dialog.add(second);
  dialog.action_area().pack_start(new Gtk.Button('own'));
  await show(dialog);
  const is_rising = (numbers) => numbers.every((number, index) => index === 0 || number > numbers[index - 1]);
  ok(
    is_rising(
      [first, second, second.get_next_sibling(), buttons(dialog)[0]].map((widget) => rect(widget, dialog)[1]),
    ),
  );
  ok(is_rising(buttons(dialog).map((button) => rect(button)[0])));
});

test('each kind of button gives its response, to on_response and then to the slots', () => {
  const log = make_log();
  class Dialog extends Gtk.Dialog {
    on_response(id) {
      log.push(`virtual ${id}`);
    }
  }
  const dialog = new Dialog();
  dialog.signal_response().connect((id) => log.push(id));
  const stock = 'OK CANCEL CLOSE YES NO APPLY HELP'.split(' ');
  for (const name of stock) {
    const button = dialog.add_button(Gtk[`STOCK_BUTTON_${name}`]);
    equal(button.child.get_last_child().label, Gtk.StockId[name].label);
  }
  dialog.add_button('text', 1);
  dialog.add_button(Gtk.StockId.SAVE, 2);
  dialog.add_buttons('a', 3, Gtk.StockId.OPEN, 4);
  for (const button of buttons(dialog)) button.emit('clicked');
  dialog.response(5);
  equal(
    log,
    [...stock.map((name) => Gtk.ResponseType[name]), 1, 2, 3, 4, 5].flatMap((id) => [`virtual ${id}`, id]),
  );
});

/** What ends a run, the response that it gives, and whether the dialog is visible afterwards. */
const ENDINGS = {
  'a click': [(dialog) => click(buttons(dialog)[1]), Gtk.RESPONSE_YES, true],
  'a mnemonic': [() => press('alt+n'), Gtk.RESPONSE_NO, true],
  'response()': [(dialog) => dialog.response(7), 7, true],
  Escape: [() => press('Escape'), Gtk.RESPONSE_DELETE_EVENT, true],
  'a close request': [close, Gtk.RESPONSE_DELETE_EVENT, true],
  'hide()': [(dialog) => dialog.hide(), Gtk.RESPONSE_NONE, false],
  'dispose()': [(dialog) => dialog.dispose(), Gtk.RESPONSE_NONE, false],
  'disposing the parent': [(dialog) => dialog.transient_for.dispose(), Gtk.RESPONSE_NONE, false],
};

for (const method of ['run', 'run_async'])
  for (const [name, [act, response, visible]] of Object.entries(ENDINGS))
    test(`${method}() is modal until ${name} ends it`, async () => {
      const dialog = question(new Gtk.Window());
      let was_modal;
      const acted = when_shown(dialog, () => ((was_modal = dialog.modal), act(dialog)));
      equal(await dialog[method](), response);
      await acted;
      equal([was_modal, dialog.modal, dialog.visible], [true, false, visible]);
    });

test('a dialog can run again, nested too, and a modal one stays modal', () => {
  const [outer, inner] = [question(null, Gtk.DIALOG_MODAL), question()];
  for (const id of [1, 2]) {
    later(0, () => {
      later(0, () => inner.response(id));
      outer.response(inner.run() + 10);
    });
    equal([outer.run(), outer.modal], [id + 10, true]);
  }
});

for (const verb of ['hide', 'dispose'])
  test(`a response slot that calls ${verb}() does not lose the response`, () => {
    const dialog = question();
    dialog.signal_response().connect(() => dialog[verb]());
    later(0, () => dialog.response(3));
    equal(dialog.run(), 3);
  });

test('outside a run, closing gives a response and disposes; disposing gives none', async () => {
  const log = make_log();
  for (const end of [() => press('Escape'), close, (dialog) => dialog.dispose()]) {
    const dialog = await show(question());
    dialog.signal_response().connect((id) => log.push(id));
    dialog.signal_destroy().connect(log.slot('destroy'));
    await end(dialog);
    await until(() => !dialog.visible);
  }
  equal(log, [Gtk.RESPONSE_DELETE_EVENT, 'destroy', Gtk.RESPONSE_DELETE_EVENT, 'destroy', 'destroy']);
});

test('Enter presses the default response, and a disabled one does not answer', async () => {
  const log = make_log();
  const [dialog, entry] = [question(), new Gtk.Entry({ activates_default: true })];
  dialog.add(entry);
  dialog.set_default_response(Gtk.RESPONSE_YES);
  dialog.set_response_sensitive(Gtk.RESPONSE_YES, false);
  dialog.signal_response().connect((id) => log.push(id));
  await show(dialog);
  await press('Return');
  await click(buttons(dialog)[1]);
  dialog.response(1);
  dialog.set_response_sensitive(Gtk.RESPONSE_YES, true);
  await press('Return');
  await until(() => log.length > 1);
  equal(log, [1, Gtk.RESPONSE_YES]);
});

test('with only buttons, the default has the focus', async () => {
  const dialog = question();
  dialog.add(new Gtk.Label({ label: 'text', selectable: true }));
  dialog.set_default_response(Gtk.RESPONSE_YES);
  void when_shown(dialog, () => press('Return'));
  equal(await dialog.run_async(), Gtk.RESPONSE_YES);
});

test('without DIALOG_DESTROY_WITH_PARENT, a dialog outlives its parent', () => {
  const log = make_log();
  const parent = new Gtk.Window();
  const [bound, free] = [question(parent), question(parent, 0)];
  bound.signal_destroy().connect(log.slot('bound'));
  free.signal_destroy().connect(log.slot('free'));
  parent.dispose();
  equal([log, free.transient_for], [['bound'], null]);
});

test('run() lets promises go on, and throws where it could not', async () => {
  const dialog = question();
  void sleep(0).then(() => dialog.response(1));
  equal(dialog.run(), 1);
  dialog.hide();
  await sleep(0);
  throws(() => dialog.run(), /cannot block after an "await".*run_async/);
  equal(dialog.visible, false);
});

test('misuse throws', () => {
  const dialog = question();
  throws(() => dialog.add_buttons('a', 1, 'b'), /response id must be a whole number/);
  throws(() => dialog.add_button(1), /no stock button/);
  throws(() => dialog.set_default_response(9), /No button of this dialog gives the response 9/);
  throws(() => new Gtk.Dialog('t', new Gtk.Label()), /parent must be a Gtk.Window/);
  throws(() => new Gtk.Dialog('t', null, 64), /flags/);
  equal(buttons(dialog).length, 2);
  void dialog.run_async();
  throws(() => dialog.run(), /running already/);
  dialog.dispose();
  throws(() => dialog.run(), /disposed/);
});

test('a child that is set by any means goes above the buttons', () => {
  const labels = ['a', 'b', 'c'].map((text) => new Gtk.Label(text));
  const dialog = new Gtk.Dialog({ child: labels[0] });
  dialog.set_child(labels[1]);
  dialog.child = labels[2];
  equal(dialog.get_child(), dialog.client_area());
  equal(children(dialog.client_area()).slice(0, 3), labels);
  equal(dialog.action_area().get_root(), dialog);
});

test('a stock item without a response id points to the stock buttons', () => {
  throws(() => new Gtk.Dialog().add_button(Gtk.StockId.OK), /STOCK_BUTTON_/);
});

test('the separator goes, and comes back between the contents and the buttons', () => {
  const [dialog, first, last] = [new Gtk.Dialog(), new Gtk.Label('first'), new Gtk.Label('last')];
  dialog.add(first);
  dialog.client_area().pack_end(last);
  dialog.set_has_separator(false);
  equal(
    [dialog.get_has_separator(), children(dialog.client_area())],
    [false, [first, last, dialog.action_area()]],
  );
  dialog.set_has_separator(true);
  dialog.set_has_separator(true);
  const kinds = children(dialog.client_area()).map((child) => child.constructor.name);
  equal([dialog.get_has_separator(), kinds.slice(2)], [true, ['HSeparator', 'HBox']]);
});
