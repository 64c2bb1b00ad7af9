// A window with a menu bar, a toolbar and a text view, and what its menus show.
import { Gtk } from 'xfc-gjs';
import { click, until } from 'xfc-gjs/testing';
import { make_log, next_frame, sleep } from './helpers.js';
import { children } from './screen.js';

export const UI = `<ui>
  <menubar name="Bar">
    <menu action="File">
      <menuitem action="New"/><menuitem action="Open"/><placeholder name="Extra"/>
      <separator/><menuitem action="Quit"/>
    </menu>
    <menu action="View">
      <menuitem action="Wrap"/><separator/>
      <menu action="Size"><menuitem action="Small"/><menuitem action="Large"/></menu>
    </menu>
    <menu action="Tools"/>
  </menubar>
  <toolbar name="Tools">
    <toolitem action="New"/><toolitem action="Open"/><separator/><toolitem action="Wrap"/>
    <toolitem action="Small"/><toolitem action="Large"/>
  </toolbar>
  <popup name="Popup"><menuitem action="Open"/><menuitem action="Wrap"/></popup>
</ui>`;

/** Each activation is logged by the action's name. */
export function make_manager(description = UI) {
  const log = make_log();
  const group = new Gtk.ActionGroup('test');
  for (const name of ['File', 'View', 'Size', 'Tools']) group.add(name, `_${name}`);
  group.add('New', null, Gtk.StockId.NEW, undefined, 'Start a <new> file');
  group.add('Open', null, Gtk.StockId.OPEN, undefined, 'Open a file');
  group.add('Quit', null, Gtk.StockId.QUIT);
  group.add('Spell', 'S_pell', null, 'F7');
  group.add_toggle('Wrap', '_Wrap', null, new Gtk.AccelKey('<control>W'));
  const small = group.add_radio(null, 'Small', '_Small', null, '<alt>1');
  group.add_radio(small, 'Large', '_Large', null, '<alt>2', 'Big letters');
  for (const name of group.list_actions()) group.get_action(name).signal_activate().connect(log.slot(name));

  const ui = new Gtk.UIManager();
  ui.insert_action_group(group);
  const merge_id = description === null ? 0 : ui.add_ui_from_string(description);
  return { ui, group, log, merge_id, action: (name) => group.get_action(name) };
}

export function make_shell() {
  const parts = make_manager();
  const [box, view, statusbar] = [new Gtk.VBox(), new Gtk.TextView(), new Gtk.Statusbar()];
  const [bar, toolbar] = [parts.ui.get_widget('/Bar'), parts.ui.get_widget('/Tools')];
  box.pack_start(bar, false);
  box.pack_start(toolbar, false);
  box.pack_start(view);
  box.pack_start(statusbar, false);
  const window = new Gtk.Window({ child: box, default_width: 500, default_height: 400 });
  view.grab_focus();
  return { ...parts, window, bar, toolbar, view, statusbar };
}

const descendants = (widget) => children(widget).flatMap((child) => [child, ...descendants(child)]);

/** What GTK's widgets show: a text for an item, '-' for a separator, and `{ text: […] }` for a menu. */
export async function outline(widget) {
  await sleep(0); // GTK places the separators in an idle callback
  return outline_of(widget);
}

function outline_of(widget) {
  return children(widget).flatMap((child) => {
    if (child instanceof Gtk.Separator) return child.visible ? '-' : [];
    if (!(child instanceof Gtk.Button || /ModelButton|MenuBarItem/.test(child.constructor.$gtype.name)))
      return outline_of(child);
    const text = descendants(child)
      .find((part) => part instanceof Gtk.Label)
      .get_text();
    const submenu = children(child).find((part) => part instanceof Gtk.Popover);
    return submenu ? { [text]: outline_of(submenu) } : text;
  });
}

export async function until_shown(widget) {
  await until(() => widget.get_mapped() && widget.get_width() > 0);
  await next_frame(widget);
}

/** Clicks each of the items at `paths`, once it is on screen. */
export async function click_items(ui, ...paths) {
  for (const path of paths) {
    await until_shown(ui.get_widget(path));
    await click(ui.get_widget(path));
  }
}
