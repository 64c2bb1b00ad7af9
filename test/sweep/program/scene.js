// Builds the window of a case.
import { is_window } from './classes.js';
import { class_of_container, make_container } from './containers.js';
import { Contents } from './contents.js';
import { make_empty, make_filled } from './filling.js';
import { Adw, Gtk } from './side.js';

/** How many widgets a bare case of one class has. A write to freed memory seldom shows with a single one. */
const COPIES = 4;

/**
 * Returns the `window`, which may be an `Adw.Dialog`, its `parent` if it has one, the `popovers` that serve as
 * containers, the `column` that scrolls if there is one, watches on the `hooked` widgets, and the
 * `subjects`: each a `widget` with its class's `name` and a way to `remove` it.
 */
export function build_scene({ classes: names, container, style }) {
  const contents = new Contents(style === 'bare');
  const classes = contents.bare && names.length === 1 ? Array(COPIES).fill(names[0]) : names;
  const scene = is_window(classes[0])
    ? window_over(classes[0], container, contents)
    : is_window(class_of_container(container))
      ? in_window(classes, container, contents)
      : in_containers(classes, container, contents);
  contents.window = scene.window;
  scene.parent?.set_default_size(640, 480); // room for a dialog inside it
  return { parent: null, popovers: [], hooked: contents.watches, ...scene };
}

/** A window cannot be nested, so it opens over one of the container's class. */
function window_over(name, container, contents) {
  const [window] = make_filled(name, contents);
  return { window, parent: make_empty(class_of_container(container)), subjects: [] };
}

function in_window(classes, container, contents) {
  const place = make_container(container);
  const window = contents.hook(place.widget);
  const shared = classes.length > 1 && !place.takes_rows ? column_in(place) : place;
  const subjects = classes.map((name) => put_subject(name, shared, contents));
  return {
    window,
    subjects,
    column: shared === place ? null : shared.widget,
    parent: window instanceof Gtk.Window ? null : new Adw.Window(),
  };
}

/** Each widget gets a container of its own, whose direct child it is. */
function in_containers(classes, container, contents) {
  const frame = make_container('Gtk.Window.child');
  const shared = classes.length > 1 ? column_in(frame) : frame;
  const places = classes.map(() => make_container(container));
  const subjects = classes.map((name, index) => put_subject(name, places[index], contents));
  for (const { widget } of places) shared.put(mounted(contents.hook(widget), false));
  const popovers = places.map(({ widget }) => widget).filter((widget) => widget instanceof Gtk.Popover);
  return {
    window: contents.hook(frame.widget),
    subjects,
    popovers,
    column: shared === frame ? null : shared.widget,
  };
}

/** A place for many widgets, which scrolls so that the window stays small. */
function column_in(place) {
  const column = make_container('Gtk.Box.child');
  column.widget.set_orientation(Gtk.Orientation.VERTICAL);
  place.put(
    new Gtk.ScrolledWindow({ child: column.widget, min_content_width: 200, min_content_height: 100 }),
  );
  return column;
}

/** Brings `widget`, or what its popover points at, into the corner of the view. */
export function scroll_to(widget, column) {
  const [, bounds] = (widget instanceof Gtk.Popover ? widget.get_parent() : widget).compute_bounds(column);
  const { hadjustment, vadjustment } = column.get_ancestor(Gtk.ScrolledWindow);
  hadjustment.value = bounds.get_x();
  vadjustment.value = bounds.get_y();
}

function put_subject(name, place, contents) {
  const [widget, ...companions] = make_filled(name, contents);
  const child = companions.length > 0 ? boxed([widget, ...companions]) : mounted(widget, place.takes_rows);
  place.put(child);
  return { name, widget, remove: () => place.take(child) };
}

/** Gives `widget` the parent that its class needs, if it needs one. */
function mounted(widget, takes_rows) {
  if (widget instanceof Gtk.Popover) return new Gtk.MenuButton({ popover: widget });
  if (widget instanceof Adw.ButtonContent) return new Gtk.Button({ child: widget });
  if (widget instanceof Gtk.FlowBoxChild) return boxed([widget], new Gtk.FlowBox());
  return widget instanceof Gtk.ListBoxRow && !takes_rows ? boxed([widget], new Gtk.ListBox()) : widget;
}

function boxed(widgets, box = new Gtk.Box()) {
  for (const widget of widgets) box.append(widget);
  return box;
}
