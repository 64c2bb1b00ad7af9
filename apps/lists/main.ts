// Each view of plain data, in a window of its own. The argument is the title of one.
import { GLib, Gtk, Main } from 'xfc-gjs';
import { entries, tasks, type Entry, type Task } from './data.js';

const TASK_NAME: Gtk.ListContent<Task> = {
  text: (task) => task.name,
  edit: (task, name) => (task.name = name),
};
const TASK_DONE = {
  checked: (task: Task) => task.done,
  toggle: (task: Task, done: boolean) => (task.done = done),
};
const ENTRY_NAME: Gtk.ListContent<Entry> = {
  text: (entry) => entry.name,
  icon: (entry) => (entry.entries ? 'folder-symbolic' : 'text-x-generic-symbolic'),
};
const TREE: Gtk.TreeOptions<Entry> = { children: (entry) => entry.entries, reorderable: true };

const VIEWS: Record<string, () => Gtk.Widget> = {
  List() {
    const list = new Gtk.ArrayListView<Task>({ ...TASK_NAME, ...TASK_DONE }, { reorderable: true });
    list.view.add_css_class('rich-list');
    list.set_items(tasks);
    return list;
  },

  Table() {
    const table = new Gtk.ArrayColumnView<Task>({
      done: { title: 'Done', ...TASK_DONE },
      name: { title: 'Task', ...TASK_NAME, expand: true },
      minutes: { title: 'Minutes', text: (task) => `${task.minutes}`, align: 'end' },
    });
    table.set_items(tasks);
    table.sort_by('minutes');
    table.set_selected([tasks[1]!]);
    table.start_editing(tasks[1]!);
    return table;
  },

  Grid() {
    const grid = new Gtk.ArrayGridView<Entry>(ENTRY_NAME, { multiple: true, reorderable: true });
    grid.set_items(entries);
    return grid;
  },

  Tree() {
    const tree = new Gtk.ArrayTreeView<Entry>(ENTRY_NAME, TREE);
    tree.signal_rearranged().connect((items, _arrived, parent) => parent && (parent.entries = items));
    tree.set_items(entries);
    tree.set_selected([entries[0]!.entries![0]!.entries![0]!]);
    return tree;
  },

  'Tree with Columns'() {
    const size_of = (entry: Entry): number =>
      entry.size ?? entry.entries!.reduce((sum, each) => sum + size_of(each), 0);
    const tree = new Gtk.ArrayTreeColumnView<Entry>(
      {
        name: { title: 'Name', ...ENTRY_NAME, expand: true },
        size: {
          title: 'Size',
          text: (entry) => GLib.format_size(size_of(entry)),
          sort_key: size_of,
          align: 'end',
        },
      },
      { children: TREE.children },
    );
    tree.set_items(entries);
    tree.sort_by('size', 'descending');
    void tree.expand(entries[0]!);
    return tree;
  },

  'Drop-downs'() {
    const box = new Gtk.VBox(false, 12);
    for (const chosen of [null, tasks[2]!]) {
      const options = { title: 'Task', search: true, none_text: 'Choose a task' };
      const drop_down = new Gtk.ArrayDropDown<Task>({ text: (task) => task.name }, options);
      drop_down.set_items(tasks);
      drop_down.set_chosen(chosen);
      box.pack_start(drop_down, false);
    }
    box.set_border_width(18);
    return box;
  },
};

class ViewWindow extends Gtk.Window {
  constructor() {
    const [title = 'Table'] = ARGV;
    const view = VIEWS[title]?.();
    if (!view) throw new Error(`There is no view "${title}". There are: ${Object.keys(VIEWS).join(', ')}.`);
    super({ title, default_width: 420, default_height: view instanceof Gtk.ScrolledWindow ? 240 : -1 });
    this.add(view);
  }
}

Main.launch(ViewWindow);
