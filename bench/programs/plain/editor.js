// A twin of XfcApp's window, with its actions, keys and settings. The actions do nothing.
import Gettext from 'gettext';
import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import GObject from 'gi://GObject';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';

const marks = [GLib.get_monotonic_time()];
const mark = () => marks.push(GLib.get_monotonic_time());

const KEYS = {
  new: 'n',
  open: 'o',
  save: 's',
  'save-as': '<shift>s',
  quit: 'q',
  undo: 'z',
  redo: '<shift>z',
  cut: 'x',
  copy: 'c',
  paste: 'v',
  clear: '',
  preferences: 'comma',
  about: '',
};
const INSENSITIVE = ['undo', 'redo', 'cut', 'copy', 'paste', 'clear'];

Gettext.textdomain('xfcapp');
const application = new Gtk.Application({ application_id: 'org.example.XfcApp' });

application.connect('activate', () => {
  mark();
  for (const [name, key] of Object.entries(KEYS)) {
    const action = new Gio.SimpleAction({ name, enabled: !INSENSITIVE.includes(name) });
    action.connect('activate', () => print(name));
    application.add_action(action);
    if (key) application.set_accels_for_action(`app.${name}`, [`<control>${key}`]);
  }
  Gtk.Window.set_default_icon_name(application.application_id);
  const builder = Gtk.Builder.new_from_file(System.programArgs[0]);
  const [window, editor] = [builder.get_object('window'), builder.get_object('editor')];
  const settings = new Gio.Settings({ schema_id: application.application_id });
  window.set_default_size(settings.get_int('window-width'), settings.get_int('window-height'));
  editor.get_buffer().connect('changed', () => window.set_title('*Untitled'));
  const update_paste = (clipboard) => {
    const formats = clipboard.get_formats().union_deserialize_gtypes();
    application.lookup_action('paste').set_enabled(formats.contain_gtype(GObject.TYPE_STRING));
  };
  editor.get_clipboard().connect('changed', update_paste);
  update_paste(editor.get_clipboard());
  for (const key of ['toolbar-style', 'progress-side', 'wrap']) {
    settings.connect(`changed::${key}`, () => print(key));
    settings.get_value(key).unpack();
  }
  for (const id of ['click', 'touch']) builder.get_object(id).connect('pressed', () => print('menu'));
  editor.grab_focus();
  mark();
  window.connect('map', () => window.get_frame_clock().connect('after-paint', () => print(marks.join(' '))));
  application.add_window(window);
  window.present();
});

application.run([]);
