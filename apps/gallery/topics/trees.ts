import { Gtk } from 'xfc-gjs';

interface Food {
  name: string;
  kinds?: Food[];
}

const FOODS: Food[] = [
  {
    name: 'Fruit',
    kinds: [
      { name: 'Citrus', kinds: [{ name: 'Lemon' }, { name: 'Orange' }] },
      { name: 'Pear' },
    ],
  },
  { name: 'Grain', kinds: [{ name: 'Oats' }, { name: 'Rye' }] },
];

export class Trees extends Gtk.VBox {
  constructor() {
    super(false, 6);
    const tree = new Gtk.ArrayTreeView<Food>(
      { text: (food) => food.name },
      { children: (food) => food.kinds },
    );
    tree.set({ has_frame: true, height_request: 260 });
    tree.view.add_css_class('navigation-sidebar');
    tree.set_items(FOODS);
    void tree.expand(FOODS[0]!);

    const status = new Gtk.Label('Nothing is selected');
    tree.signal_selection_changed().connect(([food]) => {
      const path = [];
      for (let each = food ?? null; each; each = tree.parent_of(each))
        path.unshift(each.name);
      status.set_text(path.join(' › '));
    });

    this.pack_start(tree);
    this.pack_start(status, false);
  }
}
