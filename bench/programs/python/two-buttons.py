import gi

gi.require_version("Gtk", "4.0")
from gi.repository import GLib, Gtk


class TwoButtons(Gtk.Window):
    def __init__(self) -> None:
        super().__init__(title="Two Buttons")
        box = Gtk.Box(margin_top=10, margin_bottom=10, margin_start=10, margin_end=10)
        for label in ("Button 1", "Button 2"):
            button = Gtk.Button(label=label, hexpand=True)
            button.connect("clicked", lambda _button, text: print(text), label)
            box.append(button)
        self.set_child(box)
        self.connect("map", self.wait_for_frame)

    def wait_for_frame(self, _window: Gtk.Window) -> None:
        self.get_frame_clock().connect("after-paint", lambda _clock: print("frame", flush=True))


TwoButtons().present()
GLib.MainLoop().run()
