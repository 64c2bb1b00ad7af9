import NativeGObject from 'gi://GObject?version=2.0';
import Graphene from 'gi://Graphene?version=1.0';
import { Gdk, Gio, GObject, Gtk, load_ui, property } from 'xfc-gjs';
import { assert_freed, equal, ok, test, throws, until } from 'xfc-gjs/testing';

class Words extends GObject.Object.implementing(Gio.ListModel) {
  words = [];

  vfunc_get_item_type() {
    return Gtk.StringObject.$gtype;
  }
  vfunc_get_n_items() {
    return this.words.length;
  }
  vfunc_get_item(position) {
    return position < this.words.length ? Gtk.StringObject.new(this.words[position]) : null;
  }
  add(word) {
    this.items_changed(this.words.push(word) - 1, 0, 1);
    return this;
  }
}

const strings_of = (model) => Array.from({ length: model.get_n_items() }, (_, n) => model.get_item(n).string);

test('a list model fills a list box as it changes, and lets its window be freed', () =>
  assert_freed(() => {
    const [words, list, changes] = [new Words().add('one'), new Gtk.ListBox(), []];
    const window = new Gtk.Window({ child: list });
    list.bind_model(words, ({ string }) => new Gtk.Label(string));
    words.signal_items_changed().connect((...change) => changes.push(change));
    words.add('two');
    equal([list.get_row_at_index(1).get_child().label, changes], ['two', [[1, 0, 1]]]);
    ok(words instanceof Gio.ListModel);
    window.dispose();
    return window;
  }));

test("a subclass overrides an interface's function for itself alone", () => {
  class Same extends Words {}
  class Loud extends Same {
    vfunc_get_item(position) {
      return Gtk.StringObject.new(super.vfunc_get_item(position).string.toUpperCase());
    }
  }
  const models = [new Loud(), new Same(), new Words()].map((words) => words.add('a'));
  equal(
    models.map((model) => strings_of(new Gtk.NoSelection({ model }))),
    [['A'], ['a'], ['a']],
  );
});

test('a subclass adds an interface, and several may come in any order', () => {
  class FirstChosen extends Words.implementing(Gtk.SelectionModel) {
    vfunc_is_selected(position) {
      return position === 0;
    }
  }
  const model = new FirstChosen().add('a').add('b');
  equal([model.get_selection().get_size(), strings_of(model)], [1, ['a', 'b']]);

  class Both extends GObject.Object.implementing(Gtk.SelectionModel).implementing(Gio.ListModel) {}
  ok(GObject.type_is_a(Both.$gtype, Gtk.SelectionModel.$gtype));
  equal(GObject.type_parent(Both.$gtype).name, 'GObject');
});

test("an interface's properties are there, and notify", () => {
  class Ruler extends Gtk.Widget.implementing(Gtk.Orientable, Gtk.Scrollable) {}
  class LongRuler extends Ruler {}
  const [ruler, heard] = [new LongRuler({ orientation: Gtk.Orientation.VERTICAL }), []];
  equal([ruler.get_orientation(), new Ruler().orientation], [1, 0]);
  ruler.signal_notify('orientation').connect(() => heard.push(ruler.orientation));
  ruler.set_orientation(Gtk.Orientation.HORIZONTAL);
  ruler.orientation = Gtk.Orientation.VERTICAL;
  equal(heard, [0, 1]);

  const scrolled = new Gtk.ScrolledWindow({ child: ruler });
  ok(scrolled.get_child() === ruler, 'it needs no viewport');
  ok(ruler.vadjustment === scrolled.get_vadjustment());
  scrolled.dispose();
});

test('a class may keep such a property itself', () => {
  class Decorated extends Gtk.Label.implementing(Gtk.Orientable) {
    @property(Gtk.Orientation) accessor orientation = Gtk.Orientation.VERTICAL;
  }
  class ByHand extends Gtk.Widget.implementing(Gtk.Orientable) {
    get orientation() {
      return this.hexpand ? 0 : 1;
    }
    set orientation(value) {
      this.hexpand = value === 0;
    }
  }
  const [decorated, by_hand] = [new Decorated('Text'), new ByHand()];
  by_hand.set_orientation(0);
  equal([decorated.get_orientation(), decorated.label, by_hand.hexpand], [1, 'Text', true]);
});

test('a paintable is measured and drawn', async () => {
  let drawn = 0;
  class Square extends GObject.Object.implementing(Gdk.Paintable) {
    vfunc_get_intrinsic_width() {
      return 40;
    }
    vfunc_snapshot(snapshot, width, height) {
      snapshot.append_color(new Gdk.RGBA({ alpha: 1 }), new Graphene.Rect().init(0, 0, width, height));
      drawn++;
    }
  }
  const paintable = new Square();
  const window = new Gtk.Window({ child: new Gtk.Picture({ paintable }) });
  window.present();
  await until(() => drawn > 0);
  const before = drawn;
  paintable.invalidate_contents();
  await until(() => drawn > before);
  equal(paintable.get_intrinsic_width(), 40);
  window.dispose();
});

test("a vfunc of an interface that GTK's class implements is overridden with no declaration", () => {
  const types = [];
  class Slots extends Gtk.Box {
    vfunc_add_child(builder, child, type) {
      types.push(type);
      super.vfunc_add_child(builder, child, null);
    }
  }
  const window = new Gtk.Window();
  const { slots, plain } = load_ui(
    window,
    `<interface>
      <object class="Slots" id="slots"><child type="header"><object class="GtkLabel"/></child></object>
      <object class="GtkBox" id="plain"><child><object class="GtkLabel"/></child></object>
    </interface>`,
    { Slots },
  );
  equal(types, ['header']);
  ok(slots.get_first_child() instanceof Gtk.Label && plain.get_first_child() instanceof Gtk.Label);
  window.dispose();
});

test('what GObject would crash on is refused', () => {
  class Half extends GObject.Object.implementing(Gio.ListModel) {
    vfunc_get_item_type() {
      return GObject.Object.$gtype;
    }
  }
  class NoModel extends GObject.Object.implementing(Gtk.SelectionModel) {}
  class NoWidget extends GObject.Object.implementing(Gtk.Editable) {}
  throws(() => new Half(), /Half implements Gio.ListModel, so it needs a vfunc_get_n_items/);
  throws(() => NoModel.$gtype, /unless it is a GListModel/);
  throws(() => new NoWidget(), /unless it is a GtkWidget/);
  throws(() => Gtk.Widget.implementing(Gtk.Box), /GtkBox is none/);
  throws(() => Gtk.Widget.implementing(undefined), /undefined is none/);
});

test("GJS's own ways to name an interface work, also beside this one", () => {
  class BySymbol extends GObject.Object {
    static [GObject.interfaces] = [Gdk.Paintable];
    vfunc_get_intrinsic_width() {
      return 1;
    }
  }
  const Registered = GObject.registerClass(
    { GTypeName: 'RegisteredRuler', Implements: [Gdk.Paintable] },
    class extends Gtk.Widget.implementing(Gtk.Orientable) {
      vfunc_get_intrinsic_width() {
        return 2;
      }
    },
  );
  const ruler = new Registered({ orientation: Gtk.Orientation.VERTICAL });
  equal(
    [new BySymbol().get_intrinsic_width(), ruler.get_intrinsic_width(), ruler.get_orientation()],
    [1, 2, 1],
  );
});

test("a list view shows a model's items, and a virtual handler hears an interface's signal", async () => {
  class Counted extends Words {
    changes = 0;
    on_items_changed() {
      this.changes++;
    }
  }
  const [words, shown, factory] = [new Counted().add('one'), [], new Gtk.SignalListItemFactory()];
  const view = new Gtk.ListView({ model: new Gtk.NoSelection({ model: words }), factory });
  factory.signal_bind().connect(({ item }) => void shown.push(item.string));
  const window = new Gtk.Window({ child: view });
  window.present();
  words.add('two');
  await until(() => shown.length >= 2);
  equal([[...new Set(shown)], words.changes], [['one', 'two'], 2]);
  window.dispose();
});

test("the base may come straight from gi://, or be one of the framework's own", () => {
  class Direct extends NativeGObject.Object.implementing(Gdk.Paintable) {
    vfunc_get_intrinsic_width() {
      return 3;
    }
  }
  const Plain = NativeGObject.registerClass(class Plain extends NativeGObject.Object {});
  class Below extends Plain.implementing(Gdk.Paintable) {}
  ok(new Below() instanceof Gdk.Paintable && new Below() instanceof Plain);
  class Row extends Gtk.HBox.implementing(Gtk.Scrollable) {}
  const row = new Row(false, 4);
  equal([new Direct().get_intrinsic_width(), row.spacing, row instanceof Gtk.Scrollable], [3, 4, true]);
});

test('the result of implementing() is only a base, and may be that of several classes', () => {
  const Base = GObject.Object.implementing(Gdk.Paintable);
  class One extends Base {}
  class Other extends Base {}
  ok(new One() instanceof Gdk.Paintable && new Other() instanceof Gdk.Paintable);
  throws(() => new Base(), /Extend it/);
});
