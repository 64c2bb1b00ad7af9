import GtkSource from 'gi://GtkSource?version=5';
import { add_css, add_icons, GLib, Gtk, load_ui } from 'xfc-gjs';
import GdkPixbuf from 'gi://GdkPixbuf?version=2.0';
import { Adw } from 'xfc-gjs/adw';
import {
  assert_freed,
  click,
  close,
  equal,
  screenshot,
  show,
  skip,
  test,
  throws,
  type,
} from 'xfc-gjs/testing';
import { make_log } from '../support/helpers.js';
import { minimum } from '../support/screen.js';

test('libadwaita has plain extends, virtual handlers and proxies, and is initialised', async () => {
  const log = make_log();
  class Row extends Adw.ActionRow {
    on_activated() {
      log.push('virtual');
    }
  }
  const [window, list, row] = [
    new Adw.Window(),
    new Gtk.ListBox(),
    new Row({ title: 'Row', activatable: true }),
  ];
  row.signal_activated().connect(log.slot('slot'));
  list.add(row);
  window.add(list);
  await show(window);
  await click(row);
  equal([log, Adw.is_initialized()], [['virtual', 'slot'], true]);
});

class Holder extends Gtk.Button {}
class Row extends Adw.ActionRow {}

test("a window is freed, with widgets that hold it inside libadwaita's containers", () =>
  assert_freed(async () => {
    const [window, box] = [new Adw.Window(), new Gtk.VBox()];
    const holding = (Class) => Object.assign(new Class(), { window });
    const [page, group, row] = [new Adw.PreferencesPage(), new Adw.PreferencesGroup(), holding(Row)];
    row.add(holding(Holder));
    group.add(row);
    page.add(group);
    const kinds = [
      'HeaderBar',
      'Carousel',
      'ViewStack',
      'Clamp',
      'StatusPage',
      'ToolbarView',
      'OverlaySplitView',
    ];
    window.containers = [page, ...kinds.filter((name) => Adw[name]).map((name) => new Adw[name]())];
    for (const container of window.containers) {
      if (container !== page) container.add(holding(Holder));
      box.add(container);
    }
    window.add(box);
    await close(await show(window));
    return window;
  }));

const log = make_log();
class Buffer extends GtkSource.Buffer {
  on_changed() {
    log.push(this.text);
  }
}
class View extends GtkSource.View {}

test('any other library gets the same by its import', () =>
  assert_freed(async () => {
    const view = new View({ buffer: new Buffer() });
    const window = await show(view);
    view.buffer.signal_cursor_moved().connect(() => window.set_title('moved'));
    await type('a', view);
    equal([log, window.title], [['a'], 'moved']);
    await close(window);
    return [window, view];
  }));

test('imported CSS and icons apply, and a symbolic icon takes the colour of the text', async () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><rect width="16" height="16"/></svg>';
  add_icons({ 'test-square-symbolic': new TextEncoder().encode(svg) });
  add_css('.test-icon { color: #00ff00; min-width: 64px; -gtk-icon-size: 64px; }');
  const image = new Gtk.Image({
    icon_name: 'test-square-symbolic',
    css_classes: ['test-icon'],
    halign: Gtk.Align.START,
    valign: Gtk.Align.START,
  });
  await show(image);
  const path = `${GLib.get_home_dir()}/icon.png`;
  await screenshot(image, path);
  const picture = GdkPixbuf.Pixbuf.new_from_file(path);
  const middle = 32 * picture.rowstride + 32 * picture.n_channels;
  equal([minimum(image)[0], ...picture.get_pixels().slice(middle, middle + 3)], [64, 0, 255, 0]);
  throws(() => add_css('./style.css'), /Import the file/);
  throws(() => add_icons({ '../a': new Uint8Array() }), /cannot name an icon/);
});

test('toasts are dismissed with their overlay, and do not keep its window', async () => {
  const log = make_log();
  await assert_freed(async () => {
    const window = new Adw.Window();
    window.toasts = new Adw.ToastOverlay({ child: new Gtk.Label('a') });
    window.add(window.toasts);
    await show(window);
    for (const title of ['gone', 'shown', 'waiting']) {
      const toast = new Adw.Toast({ title, timeout: 0 });
      toast.signal_dismissed().connect(() => log.push(`${title} ${window.content === window.toasts}`));
      window.toasts.add_toast(toast);
      if (title === 'gone') toast.dismiss();
    }
    await close(window);
    return window;
  });
  equal(log, ['gone true', 'shown true', 'waiting true']);
});

const BREAKPOINT = `<interface><template class="Narrow" parent="AdwWindow">
  <child><object class="AdwBreakpoint" id="narrow"><condition>max-width: 400px</condition></object></child>
</template></interface>`;

class Narrow extends Adw.Window {
  ui = load_ui(this, BREAKPOINT);
}

test('a slot on a breakpoint does not keep its window', () =>
  assert_freed(async () => {
    if (!Adw.Breakpoint) skip('needs libadwaita 1.4');
    const [window, wide] = [
      new Narrow(),
      Adw.Breakpoint.new(Adw.BreakpointCondition.parse('min-width: 900px')),
    ];
    window.add_breakpoint(wide);
    for (const breakpoint of [wide, window.ui.narrow])
      breakpoint.signal_apply().connect(() => window.set_title('a'));
    window.set({ width_request: 300, height_request: 300 });
    await close(await show(window));
    return window;
  }));
