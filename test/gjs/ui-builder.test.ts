// What GtkBuilder takes, through load_ui(): handlers, closures, factories and the program's own types.
import { Gio, GObject, Gtk, load_ui, property } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { assert_freed, click, close, equal, find, show, test, throws, until } from 'xfc-gjs/testing';
import { make_log, probe, survivors } from '../support/helpers.js';

class Book extends GObject.Object {
  @property(String) accessor title = '';
}

const log = make_log();
const template = (xml) =>
  `<interface><template class="Shelf" parent="GtkWindow">${xml}</template></interface>`;
const child = (xml) => `<child>${xml}</child>`;
const escaped = (xml) => xml.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const factory = (row) => `<property name="factory"><object class="GtkBuilderListItemFactory">
  <property name="bytes">${escaped(`
    <?xml version="1.0"?>
    <interface><template class="GtkListItem"><property name="child">${row}</property></template></interface>`)}
  </property></object></property>`;
const TITLE = '<lookup name="title" type="Book"><lookup name="item">GtkListItem</lookup></lookup>';

class Shelf extends Gtk.Window {
  constructor(xml, name = 'shelf', classes = {}) {
    super({ default_width: 300, default_height: 300 });
    this.name = name;
    this.ui = load_ui(this, template(xml), { Book, ...classes });
  }

  stock(...titles) {
    const books = titles.map((title) => new Book({ title }));
    this.ui.books.splice(0, this.ui.books.get_n_items(), books);
    return this;
  }

  shout(_object, text) {
    return `${text.toUpperCase()} ${this.name}`;
  }

  join(_object, ...parts) {
    return parts.join('+');
  }

  name_of(object) {
    return object.name;
  }

  size_of(book) {
    return book.title.length;
  }

  borrow(row) {
    log.push(`${this.name} lends ${row.item.title}`);
  }

  note(...args) {
    log.push(args.length);
  }
}

const list = (row) =>
  child(`<object class="GtkListView" id="list">${factory(row)}
    <property name="model"><object class="GtkNoSelection"><property name="model">
      <object class="GListStore" id="books"><property name="item-type">Book</property></object>
    </property></object></property></object>`);

const BUTTONS = list(`<object class="GtkButton"><signal name="clicked" handler="borrow"/>
  <binding name="label"><closure type="gchararray" function="shout">${TITLE}</closure></binding></object>`);

const CLOSURES = child(`<object class="GtkBox">
  ${child('<object class="GtkEntry" id="entry"/>')}
  ${child(`<object class="GtkLabel" id="label"><binding name="label">
    <closure type="gchararray" function="join">
      <closure type="gchararray" function="shout"><lookup name="text">entry</lookup></closure>
      <constant type="gint">7</constant>
      <closure type="gchararray" function="name_of"/>
      <lookup name="name" type="Shelf"/>
    </closure></binding></object>`)}
</object>`);

const button_of = (window, label) => find({ within: window, type: Gtk.Button, name: label });

test('nested closures call the owner, and follow what they read', async () => {
  const shelf = await show(new Shelf(CLOSURES));
  shelf.ui.entry.set_text('emma');
  equal(shelf.ui.label.label, 'EMMA shelf+7+shelf+shelf');
  await close(shelf);
  shelf.ui.entry.set_text('later');
  equal(shelf.ui.label.label, 'EMMA shelf+7+shelf+shelf');
});

test('a window with closures is freed, and no closure runs in that collection', () =>
  assert_freed(async () => {
    const shelf = await show(new Shelf(CLOSURES));
    globalThis.outliving = [shelf.ui.entry, shelf.ui.label];
    await close(shelf);
    return shelf;
  }));

test('a binding is evaluated on the template, or on its own object if it asks for that type', () => {
  const bound = (name, type) =>
    `<binding name="tooltip-text"><lookup name="${name}" type="${type}"/></binding>`;
  const shelf = new Shelf(
    `<property name="title">Novels</property>${child(`<object class="GtkBox">
    ${child(`<object class="GtkLabel" id="a">${bound('title', 'Shelf')}</object>`)}
    ${child(`<object class="GtkLabel" id="b"><property name="label">own</property>${bound('label', 'GtkLabel')}</object>`)}
  </object>`)}`,
  );
  equal([shelf.ui.a.tooltip_text, shelf.ui.b.tooltip_text], ['Novels', 'own']);
  shelf.dispose();
});

test("the closure of a sorter gets each item, and a store takes a class of the program's", () => {
  const shelf = new Shelf(
    child(`<object class="GtkDropDown"><property name="expression"><lookup name="title" type="Book"/></property>
      <property name="model"><object class="GtkSortListModel" id="sorted">
        <property name="model"><object class="GListStore" id="books"><property name="item-type">Book</property></object></property>
        <property name="sorter"><object class="GtkNumericSorter">
          <property name="expression"><closure type="gint" function="size_of"/></property></object></property>
      </object></property><property name="name">Book</property></object>`),
  ).stock('Persuasion', 'Emma', 'Sanditon');
  equal(shelf.ui.books.item_type, Book.$gtype);
  equal(shelf.get_child().name, 'Book');
  equal(
    [0, 1, 2].map((index) => shelf.ui.sorted.get_item(index).title),
    ['Emma', 'Sanditon', 'Persuasion'],
  );
  shelf.dispose();
});

test('the rows of two windows call their own owners, with their own items', async () => {
  const [first, second] = ['first', 'second'].map((name) => new Shelf(BUTTONS, name));
  await show(first.stock('Emma', 'Sanditon'));
  await click(await button_of(first, 'SANDITON first'));
  first.ui.books.get_item(0).title = 'Persuasion';
  await click(await button_of(first, 'PERSUASION first'));
  await close(first);
  await show(second.stock('Emma'));
  await click(await button_of(second, 'EMMA second'));
  equal(log.take(), ['first lends Sanditon', 'first lends Persuasion', 'second lends Emma']);
  await close(second);
});

test('a factory that outlives its window does not keep it', () =>
  assert_freed(async () => {
    const shelf = await show(new Shelf(BUTTONS).stock('Emma'));
    globalThis.outliving = shelf.ui.list.factory;
    await click(await button_of(shelf, 'EMMA shelf'));
    equal(log.take(), ['shelf lends Emma']);
    await close(shelf);
    return shelf;
  }));

test('rows that the list drops are freed while the window lives', async () => {
  const probes = [];
  class Watching extends Shelf {
    shout(row, text) {
      probes.push(probe(row));
      return text;
    }
  }
  const shelf = await show(new Watching(BUTTONS).stock('Emma', 'Sanditon'));
  shelf.ui.list.set_factory(null);
  equal(probes.length >= 2, true);
  equal(await survivors(...probes), 0);
  await close(shelf);
});

test("a row can be a widget of the program's with a file of its own, and can have a factory of its own", async () => {
  class Cover extends Gtk.Box {
    @property(String) accessor title = '';
    ui = load_ui(
      this,
      `<interface><template class="Cover">${child(`<object class="GtkButton">
        <property name="label" bind-source="Cover" bind-property="title" bind-flags="sync-create"/>
        <signal name="clicked" handler="open"/></object>`)}</template></interface>`,
    );

    open() {
      log.push(`opens ${this.title}`);
    }
  }
  const inner =
    factory(`<object class="GtkButton"><binding name="label"><closure type="gchararray" function="shout">
    <lookup name="string" type="GtkStringObject"><lookup name="item">GtkListItem</lookup></lookup></closure></binding></object>`);
  const row = `<object class="GtkBox">
    ${child(`<object class="Cover"><binding name="title">${TITLE}</binding></object>`)}
    ${child(`<object class="GtkListView">${inner}<property name="model"><object class="GtkNoSelection"><property name="model">
      <object class="GtkStringList"><items><item>tag</item></items></object></property></object></property></object>`)}
  </object>`;
  await assert_freed(async () => {
    const shelf = await show(new Shelf(list(row), 'shelf', { Cover }).stock('Emma'));
    await button_of(shelf, 'TAG shelf');
    await click(await button_of(shelf, 'Emma'));
    equal(log.take(), ['opens Emma']);
    await close(shelf);
    return shelf;
  });
});

test('a dialog with closures and rows is freed after it closes', async () => {
  class Picker extends (Adw.Dialog ?? Adw.Window) {
    ui = load_ui(this, `<interface>${BUTTONS.replace(/^<child>|<\/child>$/g, '')}</interface>`, { Book });
    borrow() {}
  }
  Picker.prototype.shout = Shelf.prototype.shout;
  const window = await show(new Adw.Window({ default_width: 400, default_height: 400 }));
  await assert_freed(async () => {
    const picker = new Picker();
    picker.ui.books.append(new Book({ title: 'Emma' }));
    picker.add(picker.ui.list);
    if (Adw.Dialog) picker.present(window);
    else picker.present();
    await until(() => picker.ui.list.get_mapped());
    picker.close();
    await until(() => !picker.ui.list.get_mapped());
    return picker;
  });
  await close(window);
});

test('a method that is missing is told of at once, even if only a row needs it', () => {
  const box = new Gtk.Box();
  const load = (xml) => () => load_ui(box, `<interface>${xml}</interface>`, { Book });
  const row = '<object class="GtkButton"><signal name="clicked" handler="lend"/></object>';
  throws(load(`<object class="GtkListView">${factory(row)}</object>`), /needs a method lend\(\) in GtkBox/);
  throws(
    load(
      '<object class="GtkLabel"><binding name="label"><closure type="gchararray" function="say"/></binding></object>',
    ),
    /needs a method say\(\)/,
  );
  throws(
    load(
      '<object class="GtkBuilderListItemFactory"><property name="resource">/no/row.ui</property></object>',
    ),
    /needs the resource \/no\/row.ui. Import a .gresource.xml/,
  );
  box.dispose();
});

test('a handler that is a virtual handler too runs once', async () => {
  class Asking extends Shelf {
    on_close_request() {
      log.push('asked');
      return false;
    }

    on_map() {
      log.push('mapped');
    }
  }
  const xml = `<signal name="close-request" handler="on_close_request"/>
    ${child('<object class="GtkLabel"><signal name="map" handler="on_map"/></object>')}`;
  await close(await show(new Asking(xml)));
  equal(log.take(), ['mapped', 'mapped', 'asked']); // once for the window, and once for the label
});

test('a handler gets the object that its signal names, if it has a parameter for that', () => {
  class Pad extends Shelf {
    press(key) {
      log.push(key?.label ?? 'nothing');
    }

    save(force = false) {
      log.push(force);
    }
  }
  const signals = [
    'press" object="key',
    'press',
    'press" object="Shelf',
    'save" object="key',
    'note" object="key',
  ]
    .map((rest) => `<signal name="clicked" swapped="yes" handler="${rest}"/>`)
    .join('');
  const pad = new Pad(
    child(`<object class="GtkButton" id="key"><property name="label">7</property>${signals}</object>`),
  );
  pad.ui.key.emit('clicked');
  equal(log.take(), ['7', 'nothing', 'nothing', false, 0]);
  pad.dispose();
});

test('a handler with "after" sees what the default handler did, and ends with its window', async () => {
  class Editor extends Shelf {
    inserted(_place, _text, _length, buffer) {
      log.push(buffer.text);
    }
  }
  const signal = (after) =>
    `<signal name="insert-text" handler="inserted" object="buffer" after="${after}"/>`;
  let buffer;
  await assert_freed(async () => {
    const editor = await show(
      new Editor(
        child(`<object class="GtkTextView"><property name="buffer">
          <object class="GtkTextBuffer" id="buffer">${signal('yes')}${signal('no')}</object></property></object>`),
      ),
    );
    ({ buffer } = editor.ui);
    buffer.insert_at_cursor('a', -1);
    await close(editor);
    return editor;
  });
  buffer.insert_at_cursor('b', -1);
  equal(log.take(), ['', 'a']);
});

test('menus, layout, internal children, accessibility and details are built', () => {
  const box = new Gtk.Box();
  box.noted = log.slot('label');
  const ui = load_ui(
    box,
    `<interface><requires lib="gtk" version="4.0"/>
      <menu id="menu"><item><link name="submenu" id="more"><item/></link></item></menu>
      <object class="GtkGrid" id="grid">${child(`<object class="GtkLabel" id="label">
        <signal name="notify::use_markup" handler="noted" after="yes"/>
        <layout><property name="column">2</property></layout>
        <accessibility><property name="description">Query</property></accessibility></object>`)}</object>
      <object class="GtkTreeView"><child internal-child="selection"><object class="GtkTreeSelection" id="selection">
        <property name="mode">multiple</property></object></child></object>
      <object class="GtkListStore" id="store"><columns><column type="Book"/></columns></object>
    </interface>`,
    { Book },
  );
  ui.label.use_markup = true;
  equal(log.take(), ['label']);
  equal([ui.more instanceof Gio.Menu, ui.more.get_n_items()], [true, 1]);
  equal(ui.grid.query_child(ui.label), [2, 0, 1, 1]);
  equal([ui.selection.mode, ui.store.get_column_type(0)], [Gtk.SelectionMode.MULTIPLE, Book.$gtype]);
  box.dispose();
});

test('what a constructor throws, before or after super(), is what load_ui() throws', () => {
  class Early extends Gtk.Box {
    constructor() {
      JSON.parse('{');
      super();
    }
  }
  class Late extends Gtk.Box {
    constructor() {
      super();
      throw new RangeError('too late');
    }
  }
  class Outer extends Gtk.Box {
    ui = load_ui(this, '<interface><object class="Late"/></interface>', { Late });
  }
  const box = new Gtk.Box();
  const load = (...names) => {
    const inside = `<property name="spacing">2</property>${child('<object class="GtkLabel"/>')}`;
    const objects = names.map((name) => `<object class="${name}">${inside}</object>`);
    return load_ui(box, `<interface>${objects.join('')}</interface>`, { Early, Late, Outer });
  };
  throws(() => load('Early', 'Late'), /JSON/);
  throws(() => load('Late', 'Missing'), /too late/);
  throws(() => load('Outer'), /too late/);
  equal(load('GtkBox'), {});
  box.dispose();
});
