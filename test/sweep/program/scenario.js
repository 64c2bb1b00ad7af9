// One case: show a window, open a popup, end the window in some way, and collect.
import { survivors, watch } from './leaks.js';
import { close_popup, has_popup, open_popup } from './popups.js';
import { build_scene, scroll_to } from './scene.js';
import { Gtk, side } from './side.js';
import { collect, next_frame, until } from './waiting.js';

/** What happens before the window is closed, if it is still open then. */
const ENDINGS = {
  close() {},
  dispose: ({ window }) => side.dispose_window(window),
  dispose_widget: ({ subjects }) =>
    subjects.forEach(({ widget, remove }) => side.dispose_widget(widget, remove)),
  drop: ({ subjects, window }) => (subjects.forEach(({ remove }) => remove()), next_frame(window)),
  query: () => side.query(),
  show_all: ({ window }) => side.show_all(window),
};

/** Resolves to the names of the widgets that `leaked`, and to that of the one whose popup `opened`. */
export async function play(test_case, patience) {
  const { watches, parent, opened } = await use(test_case);
  if (parent) await next_frame(parent); // until then, it holds a dialog that had the focus
  const leaked = await survivors(watches, patience);
  if (parent) await close(parent);
  return { leaked, opened };
}

// Apart from play(), so that no variable holds a widget afterwards.
async function use(test_case) {
  const scene = build_scene(test_case);
  const { window, parent, subjects, popovers, column } = scene;
  if (parent) await show(parent, null);
  await show(window, parent);

  const subject = test_case.popup === 'none' ? undefined : subjects.find(({ name }) => has_popup(name));
  const popover = popovers[subject ? subjects.indexOf(subject) : 0];
  // GTK warns, now and then, of a popup whose widget lies beyond the edge of the screen.
  if (column && (popover ?? subject)) {
    scroll_to(popover ?? subject.widget, column);
    await next_frame(window);
  }
  if (popover) {
    popover.popup();
    await next_frame(popover);
  }
  const opened = subject?.widget.get_root() && (await use_popup(subject, window, test_case.popup));
  if (test_case.popup === 'closed') popover?.popdown();

  const watches = [watch('window', window), ...subjects.map(({ name, widget }) => watch(name, widget))];
  // A dropped widget keeps its handlers, so one that GTK leaks, as it does a notebook's tab, stands for the window.
  if (test_case.ending === 'drop') watches.push(...scene.hooked);
  // As a window's fields would. The widgets then cannot be freed before it, and must let go of what has a handler.
  else if (test_case.style === 'handlers') window.kept = subjects.map(({ widget }) => widget);
  side.before_ending(test_case.ending);
  await ENDINGS[test_case.ending](scene);
  await close(window);
  return { watches, parent, opened: opened ? subject.name : undefined };
}

async function use_popup({ name, widget }, window, state) {
  // A container may hide its child for lack of room, and nobody can open the popup of a hidden widget.
  if (!(widget instanceof Gtk.Popover ? widget.get_parent() : widget).get_mapped()) return false;
  const opened = open_popup(name, widget);
  await next_frame(window);
  if (state === 'closed') close_popup(widget);
  await collect();
  await collect();
  return opened;
}

async function show(window, parent) {
  if (window instanceof Gtk.Window) {
    window.set_transient_for(parent);
    window.present();
  } else window.present(parent);
  await until(() => window.get_mapped());
  // An Adw.Dialog shows its child in its second frame.
  for (let frames = window instanceof Gtk.Window ? 1 : 3; frames > 0; frames--) await next_frame(window);
}

async function close(window) {
  if (!window.get_realized()) return;
  window.close();
  // An assistant leaves its closing to the program.
  if (window instanceof Gtk.Assistant && window.get_realized()) window.destroy();
  await until(() => !window.get_mapped());
}
