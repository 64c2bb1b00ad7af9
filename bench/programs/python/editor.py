# A twin of XfcApp's window, with its actions, keys and settings. The actions do nothing.
import locale
import sys

import gi

gi.require_versions({"Gdk": "4.0", "Gtk": "4.0"})
from gi.repository import Gdk, Gio, GObject, Gtk

KEYS = {
    "new": "n", "open": "o", "save": "s", "save-as": "<shift>s", "quit": "q", "undo": "z", "redo": "<shift>z",
    "cut": "x", "copy": "c", "paste": "v", "clear": "", "preferences": "comma", "about": "",
}
INSENSITIVE = ("undo", "redo", "cut", "copy", "paste", "clear")


def activate(application: Gtk.Application) -> None:
    for name, key in KEYS.items():
        action = Gio.SimpleAction(name=name, enabled=name not in INSENSITIVE)
        action.connect("activate", lambda action, _value: print(action.get_name()))
        application.add_action(action)
        if key:
            application.set_accels_for_action(f"app.{name}", [f"<control>{key}"])
    Gtk.Window.set_default_icon_name(application.get_application_id())
    builder = Gtk.Builder.new_from_file(sys.argv[1])
    window, editor = builder.get_object("window"), builder.get_object("editor")
    settings = Gio.Settings.new(application.get_application_id())
    window.set_default_size(settings.get_int("window-width"), settings.get_int("window-height"))
    editor.get_buffer().connect("changed", lambda _buffer: window.set_title("*Untitled"))
    editor.get_clipboard().connect("changed", update_paste)
    update_paste(editor.get_clipboard())
    for key in ("toolbar-style", "progress-side", "wrap"):
        settings.connect(f"changed::{key}", lambda _settings, key: print(key))
        settings.get_value(key).unpack()
    for name in ("click", "touch"):
        builder.get_object(name).connect("pressed", lambda *_args: print("menu"))
    editor.grab_focus()
    window.connect("map", wait_for_frame)
    application.add_window(window)
    window.present()


def update_paste(clipboard: Gdk.Clipboard) -> None:
    formats = clipboard.get_formats().union_deserialize_gtypes()
    application.lookup_action("paste").set_enabled(formats.contain_gtype(GObject.TYPE_STRING))


def wait_for_frame(window: Gtk.Window) -> None:
    window.get_frame_clock().connect("after-paint", lambda _clock: print("frame", flush=True))


locale.textdomain("xfcapp")
application = Gtk.Application(application_id="org.example.XfcApp")
application.connect("activate", activate)
application.run([])
