import { G, GLib, Gtk, sigc } from 'xfc-gjs';
import { equal, ok, show, test, until } from 'xfc-gjs/testing';
import { next_frame, probe, survivors } from '../support/helpers.js';

const LIMIT_MB = 5;

/** The most windows that come and go between two collections. GJS itself collects only every ten seconds. */
const BATCH = 20;

/** One reading of the memory is up to 4 MB off, so each figure is the median of this many. */
const READINGS = 15;

const DESCRIPTION = `
  <menubar name="Bar"><menu action="File"><menuitem action="Ask"/><menuitem action="Wrap"/></menu></menubar>
  <toolbar name="Tools"><toolitem action="Ask"/><toolitem action="Wrap"/></toolbar>
  <popup name="Context"><menuitem action="Ask"/></popup>`;

const lasting_signal = sigc.signal();

class Busy extends Gtk.Window {
  ui = new Gtk.UIManager();
  statusbar = new Gtk.Statusbar();
  list = new Gtk.ArrayColumnView({
    name: { title: 'Name', text: (row) => `Row ${row}` },
    square: { title: 'Square', text: (row) => `${row * row}` },
  });
  ticks = 0;

  constructor() {
    super({ default_width: 300, default_height: 200 });
    const group = new Gtk.ActionGroup('Busy');
    group.add('File', '_File');
    group
      .add_toggle('Wrap', '_Wrap', null, '<control>W')
      .signal_toggled()
      .connect(() => this.queue_draw());
    group
      .add('Ask', null, Gtk.StockId.OPEN)
      .signal_activate()
      .connect(() => this.ask());
    this.ui.insert_action_group(group);
    this.ui.add_ui_from_string(DESCRIPTION);
    this.ui.attach_context_menu('/Context', this.list);
    this.ui.show_hints_in(this.statusbar);
    this.list.set_items(Array.from({ length: 20 }, (_, row) => row));
    this.list.selection_signal.connect((rows) => this.statusbar.push(`${rows.length}`));

    const box = new Gtk.VBox();
    box.pack_start(this.ui.get_widget('/Bar'), false);
    box.pack_start(this.ui.get_widget('/Tools'), false);
    box.pack_start(this.list);
    box.pack_end(this.statusbar, false);
    this.add(box);
    G.timeout_signal.connect(sigc.mem_fun(this, this.tick), 5);
    lasting_signal.connect(sigc.mem_fun(this, this.tick));
  }

  tick() {
    return ++this.ticks > 0;
  }

  async ask() {
    this.dialog = new Gtk.Dialog('Question', this);
    const table = new Gtk.Table(1, 2);
    table.add(new Gtk.Label('Name'));
    table.add(new Gtk.Entry());
    this.dialog.add(table);
    this.dialog.add_button(Gtk.STOCK_BUTTON_OK);
    this.answer = await this.dialog.run_async();
    this.dialog.dispose();
  }
}

/** Uses a window's menu, dialog, list and timer, and ends it in one of three ways. */
async function use_window(index) {
  const window = await show(new Busy());
  window.list.set_selected([index % 20]);
  // Not in each: GTK 4.8 leaks 2 kB for a window that has shown any popover, which would use up the limit.
  if (index % 20 === 0) {
    window.ui.get_widget('/Bar/File').activate();
    await next_frame(window.ui.get_widget('/Bar/File/Ask'));
  }
  window.ui.get_widget('/Bar/File/Ask').activate();
  await until(() => window.dialog?.get_mapped() && window.ticks > 0);
  await next_frame(window.dialog);

  if (index % 3 > 0) window.dialog.response(Gtk.RESPONSE_OK);
  if (index % 3 === 1) window.close();
  else window.dispose();
  await until(() => window.answer);
  equal(window.answer, index % 3 > 0 ? Gtk.RESPONSE_OK : Gtk.RESPONSE_NONE);
  return probe(window);
}

/** Returns the memory at the end: the median after the last collections. */
async function use_windows(count) {
  const [readings, batch] = [[], Math.min(BATCH, count / READINGS)];
  for (let done = 0; done < count; done += batch) {
    const probes = [];
    for (let index = done; index < done + batch; index++) probes.push(await use_window(index));
    equal(await survivors(...probes), 0, `windows that were not freed, after ${done}`);
    readings.push(resident_mb());
  }
  return readings.slice(-READINGS).sort((a, b) => a - b)[READINGS >> 1];
}

function resident_mb() {
  const status = new TextDecoder().decode(GLib.file_get_contents('/proc/self/status')[1]);
  return Number(/^VmRSS:\s*(\d+)/m.exec(status)[1]) / 1024;
}

export function soak_windows(warm_up, count) {
  test(
    `${count} windows with menus, dialogs, lists and timers are freed, and memory grows by under ${LIMIT_MB} MB`,
    async () => {
      const before = await use_windows(warm_up);
      const growth = (await use_windows(count)) - before;
      print(`From ${before.toFixed(1)} MB, memory grew by ${growth.toFixed(1)} MB.`);
      ok(growth < LIMIT_MB, `${growth.toFixed(1)} MB`);
    },
    { timeout: (warm_up + count) * 2000 },
  );
}
