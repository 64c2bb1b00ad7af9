// What test/constructors.test.js does with each constructor, in GJS.
import Pango from 'gi://Pango?version=1.0';
import { Gdk, Gio, GLib, GObject, Gtk, Main } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { equal, ok, test, throws } from 'xfc-gjs/testing';

export { Adw, Gdk, Gio, Gtk, Pango };

Main.init();

const LIBRARIES = { Adw, Gdk, Gio, GLib, GObject, Gtk, Pango };
const FINAL = 64;
/** Reading these logs a warning. */
const UNREADABLE = ['flowinfo', 'schema', 'scope-id'];

const bytes = () => new GLib.Bytes('<interface><template class="GtkListItem"/></interface>');
function store() {
  const rows = Gtk.ListStore.new([GObject.TYPE_STRING]);
  rows.append();
  return rows;
}
const strings = () => Gtk.StringList.new(['a', 'b', 'c', 'd', 'e', 'f']);
const texture = () =>
  Gdk.MemoryTexture.new(9, 9, Gdk.MemoryFormat.R8G8B8, new GLib.Bytes(new Uint8Array(243)), 27);
const input = () => new Gio.MemoryInputStream();
const output = () => Gio.MemoryOutputStream.new_resizable();
const application = new Gtk.Application({ flags: Gio.ApplicationFlags.NON_UNIQUE });
application.register(null);

/** How to make a value of each type for which a bare `new` does not do. */
const SAMPLES = {
  boolean: () => true,
  'string[]': () => ['a', 'b'],
  'GObject.GTypeInput': () => Gtk.Label.$gtype,
  'GObject.GTypeInput[]': () => GObject.TYPE_STRING,
  'GObject.Object': () => new Gtk.Label(),
  'GObject.ParamSpec': () => Gtk.Label.find_property('xalign'),
  'GLib.Bytes': bytes,
  'GLib.Variant': () => new GLib.Variant('s', 'a'),
  'GLib.VariantType': () => new GLib.VariantType('s'),
  'Gio.ActionGroup': () => new Gio.SimpleActionGroup(),
  'Gio.Converter': () => Gio.ZlibDecompressor.new(Gio.ZlibCompressorFormat.GZIP),
  'Gio.File': () => Gio.File.new_for_path(GLib.get_home_dir()),
  'Gio.File[]': () => [Gio.File.new_for_path('/')],
  'Gio.Icon': () => Gio.ThemedIcon.new('edit-copy'),
  'Gio.InetAddress': () => Gio.InetAddress.new_loopback(Gio.SocketFamily.IPV4),
  'Gio.InputStream': input,
  'Gio.IOStream': () => Gio.SimpleIOStream.new(input(), output()),
  'Gio.ListModel': strings,
  'Gio.MenuModel': () => new Gio.Menu(),
  'Gio.OutputStream': output,
  'Gio.Permission': () => Gio.SimplePermission.new(true),
  'Gio.SettingsBackend': () => Gio.memory_settings_backend_new(),
  'Gio.Socket': () => Gio.Socket.new(Gio.SocketFamily.IPV4, Gio.SocketType.STREAM, 0),
  'Gdk.ContentFormats': () => Gdk.ContentFormats.new(['text/plain']),
  'Gdk.Cursor': () => Gdk.Cursor.new_from_name('text', null),
  'Gdk.Paintable': texture,
  'Gdk.RGBA': () => new Gdk.RGBA({ red: 1, alpha: 1 }),
  'Gdk.Texture': texture,
  'Gtk.Adjustment': () => Gtk.Adjustment.new(5, 0, 9, 1, 1, 0),
  'Gtk.Application': () => application,
  'Gtk.BuilderScope': () => new Gtk.BuilderCScope(),
  'Gtk.CellArea': () => new Gtk.CellAreaBox(),
  'Gtk.CellRenderer': () => new Gtk.CellRendererText(),
  'Gtk.ConstraintTarget': () => new Gtk.Label(),
  'Gtk.Expression': () => Gtk.PropertyExpression.new(Gtk.StringObject, null, 'string'),
  'Gtk.Filter': () => new Gtk.EveryFilter(),
  'Gtk.ListItemFactory': () => new Gtk.SignalListItemFactory(),
  'Gtk.MediaStream': () => Gtk.MediaFile.new(),
  'Gtk.SelectionModel': () => Gtk.NoSelection.new(strings()),
  'Gtk.ShortcutAction': () => Gtk.NamedAction.new('a.b'),
  'Gtk.ShortcutTrigger': () => Gtk.ShortcutTrigger.parse_string('F2'),
  'Gtk.Sorter': () => new Gtk.MultiSorter(),
  'Gtk.TreeModel': store,
  'Gtk.TreePath': () => Gtk.TreePath.new_first(),
  'Gtk.Widget': () => new Gtk.Label(),
  'Adw.AnimationTarget': () => Adw.CallbackAnimationTarget.new(() => {}),
  'Adw.BreakpointCondition': () => Adw.BreakpointCondition.parse('max-width: 9px'),
  'Adw.SpringParams': () => Adw.SpringParams.new(1, 1, 100),
  'Adw.Swipeable': () => new Adw.Carousel(),
};

/** The same for the parameters that not any value of their type suits. */
const VALUES = {
  accelerator: () => '<Control>a',
  application_id: () => 'org.example.Trial',
  attributes: () => 'standard::name',
  content_type: () => 'text/plain',
  enum_type: () => Gtk.Align.$gtype,
  font: () => 'Sans 12',
  object_path: () => '/a',
  g_object_path: () => '/a',
  property_name: () => 'selectable',
  signal_name: () => 'activate',
  strength: () => Gtk.ConstraintStrength.WEAK,
  attribute: () => 'text',
  data: () => new GLib.Bytes(new Uint8Array([...new TextEncoder().encode('GVariant'), ...Array(16).fill(0)])),
  directory: () => '/usr/share/glib-2.0/schemas',
  xml_data: () => '<node/>',
  'GSettingsSchemaSource.parent': () => null,
  'GtkPaperSize.name': () => 'iso_a4',
  'GtkPropertyExpression.this_type': () => Gtk.Label.$gtype,
  'GtkPropertyExpression.expression': () => null,
  'GtkTreeRowReference.path': () => Gtk.TreePath.new_first(),
  lower: () => 1,
  n_columns: () => 1,
  pad: () => null,
  schema_id: () => 'org.gtk.gtk4.Settings.FileChooser',
  upper: () => 99,
  xalign: () => 0.25,
  yalign: () => 0.75,
  'GSettings.path': () => '/org/gtk/gtk4/settings/file-chooser/',
  'GtkBoolFilter.expression': () => Gtk.PropertyExpression.new(Gtk.Label, null, 'wrap'),
  'GtkNumericSorter.expression': () => Gtk.PropertyExpression.new(Gtk.Label, null, 'lines'),
  'GtkFlattenListModel.model': () => new Gio.ListStore({ item_type: Gio.ListModel }),
  'GtkMessageDialog.flags': () => Gtk.DIALOG_MODAL,
  'GtkTreePath.path': () => '1:2',
};

function sample(Class, { name, type }, index) {
  const make =
    VALUES[`${Class.$gtype.name}.${name}`] ??
    VALUES[name] ??
    SAMPLES[type] ??
    SAMPLES[`${Class.name.split('_')[0]}.${type}`];
  if (make) return make();
  if (type === 'string') return `text${index}`;
  if (type === 'number') return index + 2;
  const [library, short] = [Class.name.split('_')[0], ...type.split('.')].slice(-2);
  const Type = LIBRARIES[library][short];
  return typeof Type === 'function' ? new Type() : Object.values(Type).filter(Number.isInteger)[1];
}

/** What can be compared of a value. */
function plain(value) {
  if (value instanceof GLib.Variant) return value.print(true);
  if (value instanceof GLib.VariantType) return value.dup_string();
  if (value instanceof GLib.Bytes) return value.get_size();
  if (value instanceof Adw.SpringParams) return value.get_mass();
  return [Gdk.RGBA, Gdk.ContentFormats, Gtk.TreePath, Adw.BreakpointCondition].some(
    (Type) => Type && value instanceof Type,
  )
    ? value.to_string()
    : value;
}

const is_readable = ({ flags }) => flags & GObject.ParamFlags.READABLE;

/** The properties that can be set to a number, a string or a boolean. */
function state_of(object, Class) {
  const { READWRITE, DEPRECATED } = GObject.ParamFlags;
  const specs = GObject.Object.list_properties
    .call(Class)
    .filter(
      ({ flags, name }) => (flags & (READWRITE | DEPRECATED)) === READWRITE && !UNREADABLE.includes(name),
    )
    .filter(({ value_type }) => /^(g[^p]\w+|GEnum|GFlags)$/.test(GObject.type_fundamental(value_type).name));
  return Object.fromEntries(specs.map(({ name }) => [name, object[name]]));
}

// GTK 4.8 cannot finalize a subclass of a widget that has a template, so no widget is ever freed.
const kept = new Gio.ListStore({ item_type: GObject.Object });
kept.append(kept);

export function try_form(Class, signature, doc) {
  const parameters = Array.from(signature.matchAll(/(\w+)\??: ([\w.[\]]+)/g), ([, name, type]) => ({
    name,
    type,
  }));
  const make_args = () => parameters.map((parameter, index) => sample(Class, parameter, index));
  if (!(Class.prototype instanceof GObject.Object)) {
    const args = make_args();
    return ok(new Class(...args) instanceof Class);
  }

  // GLib 2.74 warns of a deprecated property for any subclass of its settings.
  const is_final = GObject.type_test_flags(Class.$gtype, FINAL) || Class === Gio.Settings;
  const [made] = (is_final ? [Class] : [Class, class Derived extends Class {}]).map((Each) => {
    const args = make_args();
    const object = new Each(...args);
    if (object instanceof Gtk.Widget) kept.append(object);
    ok(object instanceof Each);
    for (const [index, { name }] of parameters.entries()) {
      const spec = GObject.Object.find_property.call(Class, name);
      // test/gjs/constructors.test.ts looks at those that are no properties.
      if (!spec) ok(!doc.startsWith('As `'), name);
      else if (is_readable(spec)) equal(plain(object[name]), plain(args[index]), name);
    }
    throws(() => new Each(...args, Symbol.iterator), /takes \(/);
    return object;
  });

  const twin = /^As `.*\.(\w+)\(\)`/.exec(doc)?.[1];
  if (twin) equal(state_of(made, Class), state_of(Class[twin](...make_args()), Class));
}

export function try_fields(Struct, signature) {
  ok(new Struct() instanceof Struct);
  for (const [, name] of signature.matchAll(/(\w+): number;/g))
    equal(new Struct({ [name]: 1 })[name], 1, name);
}

/** In one test, since each test ends with a wait. */
export function try_all(trials) {
  test('constructors', () => {
    const failures = trials.flatMap(([name, trial]) => {
      try {
        trial();
        return [];
      } catch (error) {
        return `${name}: ${error.message}`;
      }
    });
    ok(failures.length === 0, failures.join('\n'));
  });
}
