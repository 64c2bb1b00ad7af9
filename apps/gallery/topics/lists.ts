import { Gtk } from 'xfc-gjs';

interface Task {
  name: string;
  done?: boolean;
}

export class Lists extends Gtk.VBox {
  constructor() {
    super(false, 6);
    const list = new Gtk.ArrayListView<Task>(
      {
        text: (task) => task.name,
        edit: (task, name) => (task.name = name),
        checked: (task) => task.done ?? false,
        toggle: (task, done) => (task.done = done),
      },
      { reorderable: true },
    );
    list.set({ has_frame: true, height_request: 210 });
    list.view.add_css_class('rich-list');
    list.set_items([
      { name: 'Water the plants', done: true },
      { name: 'Mend the bicycle' },
      { name: 'Bake bread' },
    ]);

    const entry = new Gtk.Entry({ placeholder_text: 'A new task' });
    entry.signal_activate().connect(() => {
      if (entry.text) list.append_items([{ name: entry.text }]);
      entry.set_text('');
    });

    this.pack_start(list);
    this.pack_start(entry, false);
  }
}
