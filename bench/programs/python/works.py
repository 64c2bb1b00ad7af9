import sys
from collections.abc import Callable
from time import perf_counter

import gi

gi.require_version("Gtk", "4.0")
from gi.repository import Gio, GLib, GObject, Gtk

calls = 0


def count(_emitter: GObject.Object, step: int = 1) -> None:
    global calls
    calls += step


def buttons() -> list[float]:
    start = perf_counter()
    box = Gtk.Box(orientation=Gtk.Orientation.VERTICAL)
    for index in range(1000):
        button = Gtk.Button(label=f"Button {index}", vexpand=True)
        button.connect("clicked", count, index)
        box.append(button)
    return [since(start)]


def emit() -> list[float]:
    button = Gtk.Button()
    button.connect("clicked", count)
    start = perf_counter()
    for _ in range(100_000):
        button.emit("clicked")
    return [since(start)] if calls == 100_000 else []


class Counter(GObject.Object):
    counted = GObject.Signal(arg_types=(int,))


def signal() -> list[float]:
    counter = Counter()
    counter.connect("counted", count)
    start = perf_counter()
    for _ in range(100_000):
        counter.emit("counted", 1)
    return [since(start)] if calls == 100_000 else []


def table() -> list[float]:
    grid = Gtk.Grid()
    for row in range(30):
        for column in range(30):
            grid.attach(Gtk.Label(label=f"{(row + column) % 10}", hexpand=True, vexpand=True), column, row, 1, 1)
    time_to_frame(lambda: window.set_child(grid))
    start = perf_counter()
    for size in range(1000, 7000, 30):
        grid.measure(Gtk.Orientation.HORIZONTAL, -1)
        grid.measure(Gtk.Orientation.VERTICAL, size)
        grid.allocate(size, size, -1, None)
    return [since(start)]


class Row(GObject.Object):
    def __init__(self, name: str, size: int) -> None:
        super().__init__()
        self.name, self.size = name, size


def long_list() -> list[float]:
    rows = [(f"Row {index}", index * 7919 % 100_003) for index in range(100_000)]
    ordered = Gtk.SortListModel()

    def show() -> None:
        store = Gio.ListStore(item_type=Row)
        store.splice(0, 0, [Row(*row) for row in rows])
        ordered.set_model(store)
        factory = Gtk.SignalListItemFactory()
        factory.connect("setup", lambda _factory, row: row.set_child(Gtk.Label(xalign=0)))
        factory.connect("bind", lambda _factory, row: row.get_child().set_text(row.get_item().name))
        view = Gtk.ListView(model=Gtk.SingleSelection(model=ordered), factory=factory)
        window.set_child(Gtk.ScrolledWindow(child=view))

    sorter = Gtk.CustomSorter.new(lambda a, b, _data: (a.size > b.size) - (a.size < b.size))
    return [time_to_frame(show), time_to_frame(lambda: ordered.set_sorter(sorter))]


def since(start: float) -> float:
    return (perf_counter() - start) * 1000


def time_to_frame(work: Callable[[], None]) -> float:
    start, loop = perf_counter(), GLib.MainLoop()
    work()
    window.queue_draw()
    window.get_frame_clock().connect("after-paint", lambda _clock: loop.quit())
    loop.run()
    return since(start)


window = Gtk.Window(default_width=400, default_height=300)
time_to_frame(window.present)
works = {"buttons": buttons, "emit": emit, "signal": signal, "table": table, "list": long_list}
print(*works[sys.argv[1]]())
