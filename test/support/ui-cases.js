// Small UI files. One with a pattern must fail both when it runs and in "xfc check", which says that. The rest pass both.

/** The owner of each file, and the classes that it passes. */
export const OWNER = `import { Gio, GObject, gsignal, Gtk, property, sigc } from 'xfc-gjs';
import { Adw, ArrayComboRow } from 'xfc-gjs/adw';
const { ParamSpec, ParamFlags } = GObject;
class Book extends GObject.Object {
  @property(String) accessor title = 'Emma';
  pages = 0;
}
class Gauge extends Gtk.Box {
  @property(Number, { min: 0, max: 11, integer: true }) accessor level = 0;
  @property(Boolean) accessor isLit = false;
  @property(Gtk.Align) accessor side = Gtk.Align.START;
  @property(Gtk.Adjustment) accessor range: Gtk.Adjustment | null = null;
  @gsignal(Number) readonly full_signal = sigc.signal<(level: number) => void>();
  readonly plain_signal = sigc.signal<() => void>();
  plain = 0;
  get computed(): number { return 1; }
}
class BigGauge extends Gauge {}
class Knob extends Gtk.Box {
  static {
    GObject.registerClass({
      GTypeName: 'TestKnob',
      Properties: {
        turns: ParamSpec.int('turns', '', '', ParamFlags.READWRITE, 0, 5, 0),
        'last-user': ParamSpec.string('last-user', '', '', GObject.ParamFlags.READABLE, ''),
      },
      Signals: { turned: {}, 'went-round': { param_types: [GObject.TYPE_INT] } },
    }, this);
  }
}
const Lever = GObject.registerClass({ Signals: { pulled: {} } }, class Lever extends Gtk.Box {});
class Badge extends Gtk.Box {
  static type_name = 'TestBadge';
  @property(Number) accessor count = 0;
}
GObject.type_ensure(Badge.$gtype);
class SizeRow extends ArrayComboRow<number> {
  constructor() { super({ text: (size) => size.toFixed() }); }
}
class Names extends Gtk.ArrayListView<string> {
  constructor() { super({ text: String }); }
}
class BareChoice extends Gtk.ArrayDropDown<string> {}
const arrays = { ArrayComboRow, SizeRow, Names, BareChoice, List: Gtk.ArrayListView, Grid: Gtk.ArrayGridView,
  Columns: Gtk.ArrayColumnView, Tree: Gtk.ArrayTreeView, TreeColumns: Gtk.ArrayTreeColumnView };
export const classes = { ...arrays, Book, Gauge, BigGauge, Knob, Lever, HBox: Gtk.HBox, Statusbar: Gtk.Statusbar, Action: Gtk.Action };
export class Owner extends Gtk.Window {
  @property(String) accessor mood = 'calm';
  readonly books = Gio.ListStore.new(Book.$gtype);
  readonly count = 1;
  act(): void {}
  counted(count: number): void { count.toFixed(); }
  pressed(button: Gtk.Button): void { button.get_label(); }
  picked(row: Gtk.ListItem): void { row.get_position(); }
  both(button: Gtk.Button, row: Gtk.ListItem): void { button.get_label(); row.get_position(); }
  shout(_object: GObject.Object, text: string): string { return text.toUpperCase(); }
  is_set(_object: GObject.Object, value: unknown): boolean { return Boolean(value); }
  side(): Gtk.Align { return Gtk.Align.END; }
  columns(): number { return 3; }
  first_book(): Book { return new Book(); }
  async save(): Promise<void> {}
  shout_badly(text: string): string { return text.toUpperCase(); }
  show_rows(list: Gtk.ListView): void { this.books.append(new Book()); list.set_model(new Gtk.NoSelection({ model: this.books })); }
}
Adw.Bin;`;

const set = (name, value) => `<property name="${name}">${value}</property>`;
const object = (name, ...contents) => `<object class="${name}" id="it">${contents.join('')}</object>`;
const other = (name, ...contents) => `<object class="${name}" id="other">${contents.join('')}</object>`;
const signal = (name, handler, more = '') => `<signal name="${name}" handler="${handler}" ${more}/>`;
const bound = (name, from, flags = 'sync-create') =>
  `<property name="${name}" bind-source="other" bind-property="${from}" bind-flags="${flags}"/>`;
// GTK 4.8 logs a critical if a lookup is what makes an entry create its buffer.
const ENTRY = other('GtkEntry', set('buffer', '<object class="GtkEntryBuffer"/>'));
const label = (expression) => ENTRY + object('GtkLabel', `<binding name="label">${expression}</binding>`);
const closure = (name, ...args) => `<closure type="gchararray" function="${name}">${args.join('')}</closure>`;
const typed_closure = (type, name, argument = '') =>
  `<closure type="${type}" function="${name}">${argument}</closure>`;
const binding = (name, expression) => `<binding name="${name}">${expression}</binding>`;
const TEXT = '<lookup name="text">other</lookup>';
const of_item = (name, type = 'Book') =>
  `<binding name="label"><lookup name="${name}" type="${type}"><lookup name="item">GtkListItem</lookup></lookup></binding>`;
const factory = (source) =>
  `<object class="GtkListView" id="list">${set('factory', `<object class="GtkBuilderListItemFactory">${source}</object>`)}</object>`;
const row_file = (xml) =>
  `<interface><template class="GtkListItem">${set('child', xml)}</template></interface>`;
const row = (xml) => factory(set('bytes', `<![CDATA[${row_file(xml)}]]>`));
const template = (xml) => `<template class="Owner" parent="GtkWindow">${xml}</template>`;
const in_grid = (xml) => other('GtkGrid', `<child>${object('GtkLabel', xml)}</child>`);

export const RESOURCES = {
  'good.ui': row_file(object('GtkButton', of_item('title'), signal('clicked', 'picked'))),
  'bad.ui': row_file(object('GtkButton', of_item('author'))),
};

export const CASES = {
  'a class of a library': [object('AdwStatusPage', set('title', 'A'))],
  'a class that is not there': [object('GtkLable'), /no class GtkLable/],
  'an abstract class': [object('GtkWidget'), /GtkWidget cannot be made/],
  'a class that is registered by name': [object('TestKnob', set('turns', 2))],
  'a class with a type name that is ensured': [object('TestBadge', set('count', 2))],
  'an interface as a class': [object('GListModel'), /cannot be made/],
  "the framework's classes": [
    object('HBox', set('spacing', 2)) + other('Statusbar', signal('text-pushed', 'act')),
  ],
  ...Object.fromEntries(
    ['ArrayComboRow', 'BareChoice', 'List', 'Grid', 'Columns', 'Tree', 'TreeColumns'].map((name) => [
      `the view of an array ${name}, with no content,`,
      [object(name), /needs the functions that show its items/],
    ]),
  ),
  'subclasses that give such views their content': [
    object('SizeRow', set('title', 'Size')) + other('Names', set('vexpand', true)),
  ],
  'an item type': [object('GListStore', set('item-type', 'Book'))],
  'an item type that is not there': [object('GListStore', set('item-type', 'Boook')), /no class Boook/],

  'decorated properties': [object('BigGauge', set('level', 3), set('is-lit', 'yes'), set('side', 'end'))],
  'a plain field': [object('Gauge', set('plain', 3)), /no property "plain".*@property/],
  'a getter': [object('Gauge', set('computed', 3)), /no property "computed"/],
  'a name in camel case': [object('GtkLabel', set('useMarkup', 'true')), /no property "useMarkup"/],
  'a name with underscores': [object('GtkLabel', set('use_markup', 'True'))],
  "a member that is only the framework's": [
    object('GtkBox', set('border-width', 3)),
    /no property "border-width"/,
  ],
  'a registered property': [object('Knob', set('turns', 5))],
  'a registered property out of range': [object('Knob', set('turns', 6)), /from 0 to 5/],
  'a registered property that is read-only': [object('Knob', set('last-user', 'a')), /read-only/],
  'a decorated property out of range': [object('Gauge', set('level', 12)), /from 0 to 11/],
  'a decorated number that is none': [object('Gauge', set('level', 'high')), /cannot be "high"/],
  'a decorated enum that is none': [object('Gauge', set('side', 'left')), /cannot be "left"/],
  'a decorated object of another class': [
    object('Gauge', set('range', other('GtkLabel'))),
    /takes a GtkAdjustment/,
  ],
  "the owner's property": [template(set('mood', 'glad'))],
  "the owner's field": [template(set('count', 2)), /no property "count"/],
  'a read-only property': [object('GtkLabel', set('scale-factor', 2)), /read-only/],
  'enums in each spelling': [
    object('GtkLabel', set('halign', 'GTK_ALIGN_END'), set('valign', 2), set('ellipsize', 'end')),
  ],
  'an enum that is none': [object('GtkLabel', set('halign', 'middle')), /cannot be "middle"/],
  flags: [object('GtkEntry', set('input-hints', 'spellcheck|emoji'))],
  'flags that are none': [object('GtkEntry', set('input-hints', 'spellcheck|smiley')), /smiley/],
  'a boolean that is none': [object('GtkLabel', set('wrap', 'maybe')), /cannot be "maybe"/],
  'a number that is none': [object('GtkBox', set('spacing', 'wide')), /cannot be "wide"/],
  'a number out of range': [object('GtkLabel', set('xalign', 2)), /out of its range/],
  'a colour': [object('GtkTextTag', set('foreground-rgba', '#f00'))],
  'a colour that is none': [object('GtkTextTag', set('foreground-rgba', 'reddish')), /reddish/],
  'a list of texts, and a shortcut': [
    object('GtkLabel', set('css-classes', 'a\nb')) + other('GtkShortcut', set('trigger', 'F5')),
  ],
  'an object by its id': [object('GtkScale', set('adjustment', ' other ')) + other('GtkAdjustment')],
  'an object of another class': [
    other('GtkLabel') + object('GtkScale', set('adjustment', 'other')),
    /takes a GtkAdjustment/,
  ],
  'an id that is not there': [object('GtkLabel', set('mnemonic-widget', 'nobody')), /id "nobody"/],
  'a menu': [
    `<menu id="menu"><item><attribute name="label">A</attribute></item></menu>${object('GtkMenuButton', set('menu-model', 'menu'))}`,
  ],

  'a bound property': [
    other('GtkSwitch') + object('Gauge', bound('is-lit', 'active', 'bidirectional|invert-boolean')),
  ],
  'a number bound to a text': [other('Gauge') + object('GtkLabel', bound('label', 'level'))],
  'a text bound to a boolean': [
    other('GtkEntry') + object('GtkLabel', bound('visible', 'text')),
    /whose type is another/,
  ],
  'a bound field': [other('Gauge') + object('GtkLabel', bound('label', 'plain')), /no property "plain"/],
  'wrong flags of a binding': [
    other('GtkSwitch') + object('GtkLabel', bound('visible', 'active', 'sync')),
    /bind-flags/,
  ],
  'a read-only source bound both ways': [
    other('GtkEntry') + object('GtkLabel', bound('wrap', 'has-focus', 'bidirectional')),
    /both ways/,
  ],

  'nested closures': [label(closure('shout', closure('shout', TEXT)))],
  'a closure with a constant': [label(closure('shout', '<constant type="gchararray">a</constant>'))],
  'a closure with no method': [label(closure('whisper', TEXT)), /no method whisper\(\)/],
  'a closure that is a number': [label(closure('count')), /no method count\(\)/],
  'a closure that forgets its object': [label(closure('shout_badly', TEXT)), /shout_badly\(\) does not fit/],
  'a closure with too few arguments': [label(closure('shout')), /shout\(\) does not fit/],
  'a closure with a wrong argument': [
    label(closure('shout', '<lookup name="visible">other</lookup>')),
    /does not fit/,
  ],
  'closures that give a boolean and an enum': [
    ENTRY +
      object(
        'GtkLabel',
        binding('visible', typed_closure('gboolean', 'is_set', TEXT)),
        binding('halign', typed_closure('GtkAlign', 'side')),
      ),
  ],
  "a closure that gives an object of the program's": [
    label(`<lookup name="title" type="Book">${typed_closure('Book', 'first_book')}</lookup>`),
  ],
  'a text looked up for a number': [ENTRY + object('GtkLabel', binding('lines', TEXT)), /cannot be bound/],
  'a closure as Blueprint writes it': [
    template(
      binding(
        'title',
        closure('shout', '<lookup name="mood" type="Owner"><constant>Owner</constant></lookup>'),
      ),
    ),
  ],
  'a closure in a filter': [
    object(
      'GtkBoolFilter',
      set('expression', typed_closure('gboolean', 'is_set', '<lookup name="title" type="Book"/>')),
    ),
  ],
  'a closure for a property that cannot be zero': [
    object('GtkFlowBox', binding('max-children-per-line', typed_closure('guint', 'columns'))),
  ],
  'a chain of lookups': [label('<lookup name="text"><lookup name="buffer">other</lookup></lookup>')],
  'a wrong link in a chain': [
    label('<lookup name="txet"><lookup name="buffer">other</lookup></lookup>'),
    /no property "txet"/,
  ],
  'a lookup on an interface': [label('<lookup name="text" type="GtkEditable">other</lookup>')],
  'a lookup on the template': [
    template(
      `<child>${object('GtkLabel', '<binding name="label"><lookup name="mood" type="Owner"/></binding>')}</child>`,
    ),
  ],
  'a lookup with no object': [label('<lookup name="text"/>'), /needs a type or an object/],
  'a constant that is none': [label('<constant type="gint">many</constant>'), /many/],
  'an expression as a value': [
    object('GtkStringSorter', set('expression', '<lookup name="title" type="Book"/>')),
  ],

  'decorated and registered signals': [
    object('BigGauge', signal('full', 'counted')) +
      other('Knob', signal('turned', 'act'), signal('went_round', 'counted')),
  ],
  'a signal of what registerClass() returns': [object('Lever', signal('pulled', 'act'))],
  'a signal that is not registered': [object('Knob', signal('spun', 'act')), /no signal "spun"/],
  'a plain signal field': [object('Gauge', signal('plain', 'act')), /no signal "plain".*@gsignal/],
  'a registered signal with too few arguments': [
    object('Knob', signal('turned', 'counted')),
    /counted\(\) does not fit/,
  ],
  "a signal of the framework's": [object('GtkCheckButton', signal('clicked', 'act', 'after="yes"'))],
  'a detail': [object('Gauge', signal('notify::is-lit', 'act'))],
  'a detail that is a field': [object('Gauge', signal('notify::plain', 'act')), /no signal "notify::plain"/],
  'a detail of a signal that has none': [object('GtkButton', signal('clicked::twice', 'act')), /no signal/],
  'a handler that takes its emitter': [
    object('GtkButton', signal('clicked', 'pressed', 'object="it" swapped="no"')),
  ],
  'a handler that is not given its emitter': [
    object('GtkButton', signal('clicked', 'pressed')),
    /give its id as "object"/,
  ],
  'a handler that is given another object': [
    other('GtkAdjustment') + object('GtkButton', signal('clicked', 'pressed', 'object="other"')),
    /does not fit/,
  ],

  'an async handler': [object('GtkButton', signal('clicked', 'save'))],
  'a handler of a controller': [
    object('GtkButton', `<child>${other('GtkGestureClick', signal('pressed', 'counted'))}</child>`),
  ],
  'a handler of an interface': [
    object('GtkEntry', signal('changed', 'act')) + other('GListStore', signal('items-changed', 'counted')),
  ],
  'a handler that names an object that is not there': [
    object('GtkButton', signal('clicked', 'pressed', 'object="nobody"')),
    /id "nobody"/,
  ],
  'a handler that does not take the object that is not there': [
    object('GtkButton', signal('clicked', 'act', 'object="nobody"')),
  ],
  'an async handler of a signal that needs an answer': [
    object('GtkWindow', signal('close-request', 'save')),
    /does not fit/,
  ],
  'a factory of signals': [
    object('GtkSignalListItemFactory', signal('setup', 'act'), signal('bind', 'picked')),
  ],

  'a row as Blueprint writes it': [
    row(
      object(
        'GtkLabel',
        binding(
          'label',
          closure(
            'shout',
            '<lookup name="title" type="Book"><lookup name="item" type="GtkListItem"><constant>GtkListItem</constant></lookup></lookup>',
          ),
        ),
        '<property name="selectable" bind-source="GtkListItem" bind-property="selected" bind-flags="sync-create"/>',
      ),
    ),
  ],
  'a row whose lookup names no object': [
    row(
      object(
        'GtkLabel',
        binding(
          'label',
          '<lookup name="title" type="Book"><lookup name="item" type="GtkListItem"/></lookup>',
        ),
      ),
    ),
  ],
  'a row with an item type': [
    row(
      object(
        'GtkDropDown',
        set('model', other('GListStore', set('item-type', 'Book'))),
        set('expression', '<lookup name="title" type="Book"/>'),
      ),
    ),
  ],
  'a row that names the owner': [
    template(
      `<child>${row(object('GtkLabel', binding('label', '<lookup name="mood" type="Owner">Owner</lookup>')))}</child>`,
    ),
    /outside its factory/,
  ],
  'a row': [row(object('GtkButton', of_item('title'), signal('clicked', 'picked')))],
  'a row whose handler takes its emitter too': [
    row(object('GtkButton', signal('clicked', 'both', 'object="it"'))),
  ],
  "a row of the program's class": [row(object('Gauge', set('level', 2), signal('full', 'counted')))],
  'a row that reads a field': [row(object('GtkLabel', of_item('pages'))), /no property "pages"/],
  'a row with an unknown item type': [row(object('GtkLabel', of_item('title', 'Novel'))), /no class Novel/],
  'a row with no handler': [row(object('GtkButton', signal('clicked', 'lend'))), /no method lend\(\)/],
  'a row whose handler wants a button': [
    row(object('GtkButton', signal('clicked', 'pressed'))),
    /can take ListItem/,
  ],
  "a row with a signal of the framework's": [
    row(object('GtkCheckButton', signal('clicked', 'act'))),
    /Not in a row/,
  ],
  'a row that names an object outside': [
    other('GtkEntry') + row(object('GtkLabel', bound('label', 'text'))),
    /outside its factory/,
  ],
  'a row in a resource': [factory(set('resource', '/rows/good.ui'))],
  'a wrong row in a resource': [factory(set('resource', '/rows/bad.ui')), /no property "author"/],
  'a resource that is not there': [factory(set('resource', '/rows/none.ui')), /has \/rows\/none.ui/],

  'layout, style and accessibility': [
    in_grid(`<layout>${set('column', 1)}</layout><style><class name="a"/></style>
      <accessibility>${set('label', 'A')}<relation name="labelled-by">other</relation><state name="busy">true</state></accessibility>`),
  ],
  'a wrong layout property': [
    in_grid(`<layout>${set('left-attach', 1)}</layout>`),
    /no property "left-attach"/,
  ],
  'a wrong accessible property': [
    in_grid(`<accessibility>${set('lable', 'A')}</accessibility>`),
    /no accessible property/,
  ],
  'a relation to nothing': [
    in_grid('<accessibility><relation name="labelled-by">nobody</relation></accessibility>'),
    /id "nobody"/,
  ],
  'a size group of nothing': [
    object('GtkSizeGroup', '<widgets><widget name="nobody"/></widgets>'),
    /id "nobody"/,
  ],
  'an internal child': [
    object(
      'GtkTreeView',
      `<child internal-child="selection">${other('GtkTreeSelection', set('mode', 'none'))}</child>`,
    ),
  ],
  'the packing of GTK 3': [in_grid('<packing/>'), /cannot hold a <packing>/],
  'a style on what is no widget': [object('GtkAdjustment', '<style/>'), /cannot hold a <style>/],
  'an id that is used twice': [object('GtkLabel') + object('GtkBox'), /used twice/],
  'a child of what takes none': [
    object('GtkAdjustment', `<child>${other('GtkLabel')}</child>`),
    /cannot hold a <child>/,
  ],
  'a wrong attribute': [
    object('GtkLabel', '<property name="label" translateable="yes">A</property>'),
    /no attribute "translateable"/,
  ],
  'a version that is there': [
    '<requires lib="gtk" version="4.8"/><requires lib="libadwaita" version="1.0"/>',
  ],
  'a version that is not': ['<requires lib="gtk" version="4.998"/>', /requires GTK 4.998/],
  "the child of libadwaita's window": [object('AdwWindow', set('child', other('GtkLabel'))), /"content"/],
};
