import { Gtk } from 'xfc-gjs';
import { click, equal, ok, press, show, test, throws } from 'xfc-gjs/testing';
import { make_log, next_frame } from '../support/helpers.js';
import { children, rect } from '../support/screen.js';
import { make_shell } from '../support/menus.js';

test('a toolbar has four styles', async () => {
  const { ui, window, toolbar } = make_shell();
  await show(window);
  const parts = (path) => children(ui.get_widget(path).get_child());
  const look = async (style) => {
    toolbar.set_style(style);
    await next_frame(window);
    const [image, label] = parts('/Tools/New');
    ok(parts('/Tools/Wrap')[1].visible, 'a button with no icon keeps its label');
    if (!image.visible || !label.visible) return image.visible ? 'icon' : 'text';
    return rect(label)[1] >= rect(image)[1] + rect(image)[3] ? 'below' : 'beside';
  };
  equal(toolbar.get_style(), Gtk.TOOLBAR_ICONS);
  equal(await look(Gtk.TOOLBAR_TEXT), 'text');
  equal(await look(Gtk.TOOLBAR_BOTH), 'below');
  equal(await look(Gtk.TOOLBAR_BOTH_HORIZ), 'beside');
  equal(await look(Gtk.TOOLBAR_ICONS), 'icon');
  throws(() => toolbar.set_style('icons'), /Gtk.TOOLBAR_/);
});

test('tooltips are text, and can be turned off', () => {
  const { ui, toolbar, action } = make_shell();
  const tooltips = () => ['New', 'Wrap'].map((name) => ui.get_widget(`/Tools/${name}`).get_tooltip_text());
  equal(tooltips(), ['Start a <new> file', 'Wrap']);
  action('Wrap').set_tooltip('a & b');
  equal(tooltips()[1], 'a & b');
  toolbar.set_tooltips(false);
  equal(tooltips(), [null, null]);
});

test('arrow keys move in a toolbar, which is one stop for Tab, and a click leaves the focus', async () => {
  const { ui, window, view, toolbar, action, log } = make_shell();
  view.accepts_tab = false;
  action('Open').set_sensitive(false);
  await show(window);
  await click(ui.get_widget('/Tools/New'));
  equal([window.get_focus(), log.take()], [view, ['New']]);

  const after = async (key) => {
    await press(key);
    return (
      ['New', 'Wrap', 'Small', 'Large'].find((name) => ui.get_widget(`/Tools/${name}`).has_focus) ??
      window.get_focus()
    );
  };
  const steps = [
    ['shift+Tab', 'Large'],
    ['Right', 'New'],
    ['Right', 'Wrap'],
    ['End', 'Large'],
    ['Left', 'Small'],
    ['Home', 'New'],
    ['Tab', view],
  ];
  for (const [key, expected] of steps) equal(await after(key), expected, key);

  toolbar.set_direction(Gtk.TextDirection.RTL);
  ui.get_widget('/Tools/New').grab_focus();
  equal(await after('Left'), 'Wrap');
  await press('space');
  equal(log, ['Wrap']);
});

test('a toolbar made by hand takes actions and widgets, and Tab stops at an entry', async () => {
  const [toolbar, entry] = [new Gtk.Toolbar(), new Gtk.Entry()];
  const [a, b, c] = ['a', 'b', 'c'].map((name) => new Gtk.Action(name));
  const first = toolbar.append_action(a);
  const second = toolbar.append_action(b);
  toolbar.append_separator();
  toolbar.add(entry);
  const last = toolbar.append_action(c);
  await show(toolbar);
  first.grab_focus();
  await press('Tab');
  equal(toolbar.get_focus_child(), entry);
  await press('Tab');
  equal(toolbar.get_focus_child(), last);
  b.set_visible(false);
  equal([second.visible, toolbar.accessible_role], [false, Gtk.AccessibleRole.TOOLBAR]);
  throws(() => toolbar.append_action(entry), /needs a Gtk.Action/);
});

test('a statusbar shows the newest message, and a context pops only its own', () => {
  const log = make_log();
  const bar = new Gtk.Statusbar();
  bar.signal_text_pushed().connect((...args) => log.push(['pushed', ...args]));
  bar.signal_text_popped().connect((...args) => log.push(['popped', ...args]));
  const [a, b] = [bar.get_context_id('a'), bar.get_context_id('b')];
  ok(a > 0 && a !== b && a === bar.get_context_id('a'));
  const shown = () => (equal(children(bar)[0].get_text(), bar.get_text()), bar.get_text());

  bar.push('<b>one_1');
  const two = bar.push('two', a);
  bar.push('three', a);
  bar.push('four', b);
  log.take();
  bar.pop(a);
  bar.remove_message(two, b);
  equal([shown(), log.take()], ['four', []]);
  bar.pop(b);
  equal([shown(), log.take()], ['two', [['popped', a, 'two']]]);
  bar.remove_message(two, a);
  equal(shown(), '<b>one_1');
  bar.pop();
  bar.pop();
  bar.push('five', b);
  equal(log, [
    ['popped', 0, '<b>one_1'],
    ['popped', 0, ''],
    ['pushed', b, 'five'],
  ]);
  throws(() => bar.push(a, 'six'), /The first argument, the text, must be a string/);
});

test('a subclass packs more into a statusbar, and a long message does not widen it', async () => {
  class Bar extends Gtk.Statusbar {
    progress = new Gtk.ProgressBar();
    constructor() {
      super();
      this.pack_end(this.progress, false);
    }
  }
  const bar = new Bar();
  const window = await show(bar, { default_width: 400 });
  bar.push(`${'long '.repeat(500)}\nlines`);
  await next_frame(window);
  const [x, , width] = rect(bar.progress);
  equal([window.get_width(), x + width, bar instanceof Gtk.Box], [400, bar.get_width(), true]);
});
