// Prints how long it takes to build COUNT of a thing, and then to dispose of them.
import System from 'system';
import { Gtk, sigc } from 'xfc-gjs';
import { perform, time, time_to_frame } from './timing.js';

const [name = '', digits] = System.programArgs;
const numbers = Array.from({ length: Number(digits) }, (_, index) => index);

function button(): Gtk.Button {
  const button = new Gtk.Button('Button');
  button.signal_clicked().connect(() => print('clicked'));
  return button;
}

/** Each builds in `box`, which is then disposed. */
const BUILDS: Record<string, (box: Gtk.VBox) => void> = {
  pack_start: (box) => numbers.forEach(() => box.pack_start(button())),
  pack_end: (box) => numbers.forEach(() => box.pack_end(button(), false)),

  attach(box) {
    const table = new Gtk.Table(1, 1);
    for (const index of numbers) {
      const [column, row] = [index % 30, Math.floor(index / 30)];
      table.attach(button(), column, column + 1, row, row + 1);
    }
    box.add(table);
  },

  connect(box) {
    const emitter = button();
    for (const index of numbers) emitter.signal_clicked().connect(() => print(index));
    box.add(emitter);
  },

  own_connect(box) {
    const signal = sigc.signal();
    for (const index of numbers) signal.connect(sigc.track_obj(() => print(index), box));
  },

  actions(box) {
    const [group, ui] = [new Gtk.ActionGroup('Many'), new Gtk.UIManager()];
    for (const index of numbers)
      group
        .add(`A${index}`, `Action ${index}`)
        .signal_activate()
        .connect(sigc.track_obj(() => print(index), box));
    // Menus of 25 items, as nobody could use one of thousands.
    const item = (index: number): string =>
      index % 25 === 0
        ? `<menu action="A${index}">`
        : `<menuitem action="A${index}"/>${index % 25 === 24 ? '</menu>' : ''}`;
    ui.insert_action_group(group);
    ui.add_ui_from_string(`<menubar name="Bar">${numbers.map(item).join('')}</menubar>`);
    box.add(ui.get_widget('/Bar'));
  },

  rows(box) {
    const list = new Gtk.ArrayListView<number>({ text: String });
    list.set_items(numbers);
    box.add(list);
  },
};

await perform(async (window) => {
  // In a window but hidden, so that GTK's own measuring and drawing of each child is no part of the figure.
  const box = new Gtk.VBox({ visible: name === 'rows' });
  window.add(box);
  const build = await time_to_frame(window, () => BUILDS[name]!(box));
  return [build, time(() => box.dispose())];
});
