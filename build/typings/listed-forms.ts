// The positional constructors that the GIR files do not give: XFC's own, and C's that do more than set properties.

export interface Form {
  /**
   * As in TypeScript. A type is `string`, `string[]`, `number`, `boolean`, `GType`, `GType[]` or a library's. Each name is
   * that of a property, unless there is a maker.
   */
  parameters: string;
  doc: string;
  /** The function that makes the object, as `FILE#NAME` in src/gtk/constructors. */
  maker?: string;
}

export const WITHOUT_FORMS = [
  // Its function also allocates the pixels.
  'GdkPixbuf.Pixbuf',
  // These need a device or a service, so no test can vouch for them.
  ...['Gio.TestDBus', 'Gtk.PadController', 'Gtk.PageSetupUnixDialog', 'Gtk.PrintJob', 'Gtk.PrintUnixDialog'],
  // GJS warns of these since they moved to GioUnix, where they have their forms.
  ...['FDMessage', 'InputStream', 'OutputStream'].map((name) => `Gio.Unix${name}`),
  // The framework has classes in their place.
  ...['Button', 'CheckButton', 'Image', 'Label', 'ToggleButton'].map((name) => `Gtk.${name}`),
];

const OWNER = 'transient_for?: Gtk.Window | null, flags?: number';
const MESSAGE = 'type: Gtk.MessageType, buttons: Gtk.ButtonsType';
const FLAGS = '`flags` are `Gtk.DIALOG_…`, joined by `|`.';
const RANGE =
  'lower: number, upper: number, step_increment: number, page_increment: number, page_size: number';

const STORE: Form[] = [
  {
    parameters: 'n_columns: number, ...types: GType[]',
    doc: 'With a type for each column.',
    maker: 'trees#make_store',
  },
];

export const LISTED_FORMS: Partial<Record<string, Form[]>> = {
  'Gdk.Rectangle': [
    { parameters: 'x: number, y: number, width: number, height: number', doc: 'In whole pixels.' },
  ],
  'Gio.SimpleAction': [
    {
      parameters: 'name: string, parameter_type: GLib.VariantType | null, state: GLib.Variant',
      doc: 'An action with a state.',
    },
  ],
  'Gio.ThemedIcon': [{ parameters: 'name: string', doc: 'The icon of that name.' }],
  'Gtk.Adjustment': [
    { parameters: RANGE, doc: 'Its value is 0, or the nearest to that.', maker: 'ranges#make_adjustment' },
  ],
  'Gtk.AspectFrame': [
    {
      parameters: 'xalign: number, yalign: number, ratio?: number',
      doc: "Without a `ratio`, it keeps its child's.",
      maker: 'frames#make_aspect_frame',
    },
    {
      parameters: 'label: string | null, xalign: number, yalign: number, ratio: number',
      doc: 'It puts its child in a `Gtk.Frame` with that label.',
      maker: 'frames#make_labelled_aspect_frame',
    },
  ],
  'Gtk.DrawingArea': [
    { parameters: 'width_request: number, height_request: number', doc: 'With its least size.' },
  ],
  'Gtk.Entry': [
    { parameters: 'max_length: number', doc: 'It takes that many characters, or with 0 any number.' },
  ],
  'Gtk.EntryCompletion': [{ parameters: 'model: Gtk.TreeModel', doc: 'It offers the rows of `model`.' }],
  'Gtk.Expander': [
    {
      parameters: 'label: string | null, use_underline?: boolean',
      doc: 'With `use_underline`, an underscore marks the mnemonic.',
    },
  ],
  'Gtk.FileChooserDialog': [
    { parameters: 'title: string | null, action: Gtk.FileChooserAction', doc: 'It has no buttons yet.' },
    {
      parameters: 'title: string | null, transient_for: Gtk.Window | null, action: Gtk.FileChooserAction',
      doc: 'It has no buttons yet.',
    },
  ],
  'Gtk.Frame': [
    {
      parameters: 'label: string | null, shadow_type?: number',
      doc: '`shadow_type` is a `Gtk.SHADOW_…`.',
      maker: 'frames#make_frame',
    },
  ],
  'Gtk.LevelBar': [{ parameters: 'min_value: number, max_value: number', doc: 'For that interval.' }],
  'Gtk.LinkButton': [
    {
      parameters: 'uri: string, label?: string | null',
      doc: 'Without a label, it shows the URI.',
      maker: 'buttons#make_link_button',
    },
  ],
  'Gtk.ListStore': STORE,
  'Gtk.MessageDialog': [
    { parameters: `${MESSAGE}, ${OWNER}`, doc: FLAGS, maker: 'dialogs#make_blank_message_dialog' },
    {
      parameters: `${MESSAGE}, message: string, ${OWNER}`,
      doc: `The message is not markup. ${FLAGS}`,
      maker: 'dialogs#make_message_dialog',
    },
  ],
  'Gtk.Scale': [
    {
      parameters: 'orientation: Gtk.Orientation, min: number, max: number, step: number',
      doc: 'It rounds to the digits of `step`.',
      maker: 'ranges#make_scale',
    },
  ],
  'Gtk.ScrolledWindow': [
    {
      parameters: 'hadjustment: Gtk.Adjustment | null, vadjustment?: Gtk.Adjustment | null',
      doc: 'For null, it makes an adjustment of its own.',
    },
  ],
  'Gtk.SpinButton': [
    {
      parameters: 'adjustment: Gtk.Adjustment | null, climb_rate?: number, digits?: number',
      doc: 'Both numbers are 0 by default.',
    },
    {
      parameters: 'min: number, max: number, step?: number',
      doc: 'It shows the digits of `step`, which is 1 by default.',
      maker: 'ranges#make_spin_button',
    },
  ],
  'Gtk.TreeModelFilter': [
    {
      parameters: 'child_model: Gtk.TreeModel, virtual_root?: Gtk.TreePath | null',
      doc: 'It shows rows of `child_model`.',
    },
  ],
  'Gtk.TreePath': [
    { parameters: 'path: string', doc: 'From indices such as `2:0`.', maker: 'trees#make_tree_path' },
  ],
  'Gtk.TreeStore': STORE,
  'Gtk.TreeViewColumn': [
    { parameters: 'title: string', doc: 'It has no cell yet.' },
    {
      parameters: 'title: string, cell: Gtk.CellRenderer, attribute: string, column: number',
      doc: "The cell's property `attribute` shows that column of the model.",
      maker: 'trees#make_column',
    },
  ],
  'Pango.FontDescription': [
    {
      parameters: 'description: string',
      doc: 'From words such as `Sans Bold 12`.',
      maker: 'fonts#make_font_description',
    },
  ],
};
