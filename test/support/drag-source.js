// A plain GJS program from whose window a list of URIs can be dragged: drag-source.js ACTION LIST. It prints what happens.
import Gdk from 'gi://Gdk?version=4.0';
import 'gi://GdkX11?version=4.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';

const [action, list] = System.programArgs;
Gtk.init();
const bytes = new GLib.Bytes(new TextEncoder().encode(list));
const content = Gdk.ContentProvider.new_union(
  ['text/uri-list', 'text/plain;charset=utf-8'].map((type) => Gdk.ContentProvider.new_for_bytes(type, bytes)),
);
const source = new Gtk.DragSource({ content, actions: Gdk.DragAction[action] });
// This timer is younger than the one that GTK starts at a press, and before which it begins no drag.
source.connect_after('begin', () =>
  GLib.timeout_add(GLib.PRIORITY_LOW, 100, () => (print('pressed'), false)),
);
source.connect('drag-begin', (_source, drag) => {
  drag.connect('notify::selected-action', () => drag.get_selected_action() && print('accepted'));
  print('dragging');
});
source.connect('drag-end', (_source, _drag, deletes) => print(deletes ? 'ended: deletes' : 'ended: keeps'));

const window = new Gtk.Window({ title: 'Drag source', default_width: 100, default_height: 100 });
window.add_controller(source);
window.connect('notify::is-active', () => window.is_active && print('shown', window.get_surface().get_xid()));
window.present();
new GLib.MainLoop(null, false).run();
