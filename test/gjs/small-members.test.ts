// XFC's members and further forms on GTK's own widgets. GTK's forms must stay as they are.
import { GLib, GObject, Gtk } from 'xfc-gjs';
import { assert_freed, click, close, equal, ok, show, test, throws, type } from 'xfc-gjs/testing';
import Pango from 'gi://Pango?version=1.0';
import { make_log } from '../support/helpers.js';
import { children, leaf, minimum, texts } from '../support/screen.js';

test('a frame loses its outline, and takes both alignments of its label', async () => {
  const [plain, bare] = [new Gtk.Frame({ child: leaf() }), new Gtk.Frame({ child: leaf() })];
  bare.set_shadow_type(Gtk.SHADOW_NONE);
  const row = new Gtk.HBox();
  row.add(plain);
  row.add(bare);
  await show(row);
  equal(
    [minimum(bare), minimum(plain)],
    [
      [10, 10],
      [12, 12],
    ],
  );
  equal([bare.get_shadow_type(), plain.get_shadow_type()], [Gtk.SHADOW_NONE, Gtk.SHADOW_ETCHED_IN]);
  bare.set_shadow_type(Gtk.SHADOW_OUT);
  equal(bare.css_classes, plain.css_classes);
  throws(() => bare.set_shadow_type(5), /SHADOW_…/);

  plain.set_label_align(1, 0.5);
  bare.set_label_align(0.5);
  equal([plain.label_xalign, bare.label_xalign], [1, 0.5]);
  throws(() => plain.set_label_align(0, 3), /yalign/);
});

test('a label aligns, and wraps without asking for a whole paragraph on a line', () => {
  const text = 'some words '.repeat(50);
  const [label, gtks] = [new Gtk.Label(text), new Gtk.Label({ label: text, wrap: true })];
  const natural = (widget) => widget.measure(Gtk.Orientation.HORIZONTAL, -1)[1];
  label.set_alignment(0, 1);
  label.set_line_wrap(true);
  label.set_line_wrap(true);
  equal([label.xalign, label.yalign, label.get_line_wrap()], [0, 1, true]);
  ok(natural(label) < natural(gtks) / 4);
  const [, when_tall] = label.measure(Gtk.Orientation.HORIZONTAL, 5000);
  ok(when_tall >= natural(label), 'a box that has height to spare must not narrow it');
  label.set_line_wrap(false);
  equal([label.wrap, label.max_width_chars], [false, -1]);
  label.max_width_chars = 20;
  label.set_line_wrap(true);
  equal(label.max_width_chars, 20);
  throws(() => label.set_alignment(0), /yalign/);
});

test("a pattern underlines by characters, replaces the last one, and keeps the label's attributes", () => {
  const label = new Gtk.Label({ label: 'é😀 ab', attributes: Pango.AttrList.from_string('0 2 weight bold') });
  const attributes = () => label.attributes.to_string().split('\n');
  label.set_pattern(' _ __    _');
  equal(attributes().slice(0, 3), ['0 2 weight bold', '2 6 underline low', '7 9 underline low']);
  label.set_pattern('_');
  equal(attributes(), ['0 2 weight bold', '0 2 underline low']);
});

test('a scrolled window takes a child through a viewport, and frees it', () =>
  assert_freed(async () => {
    const [scrolled, first, second] = [
      new Gtk.ScrolledWindow({ hscrollbar_policy: 0 }),
      leaf(),
      leaf(900, 900),
    ];
    scrolled.set_policy_automatic();
    scrolled.set_shadow_type(Gtk.SHADOW_IN);
    scrolled.add_with_viewport(first);
    throws(() => scrolled.add_with_viewport(second), /only one child/);
    first.dispose();
    scrolled.add_with_viewport(second);
    const window = await show(scrolled);
    equal([scrolled.get_policy(), scrolled.has_frame, scrolled.vadjustment.upper], [[1, 1], true, 900]);
    ok(scrolled.get_child().get_width() < scrolled.get_width() - 5, 'the scrollbar has room of its own');
    await close(window);
    return [window, scrolled, first, second];
  }));

test("a notebook takes pages in XFC's forms and in GTK's", () => {
  const book = new Gtk.Notebook();
  const [a, b, c, d, e] = Array.from({ length: 5 }, () => leaf());
  const label = (text) => new Gtk.Label(text);
  equal([book.append_page(a), book.prepend_page(b, label('b'), label('menu'))], [0, 0]);
  equal(
    [book.insert_page(c, 1, label('c')), book.insert_page(d, label('d'), 1), book.insert_page(e, -1)],
    [1, 1, 4],
  );
  equal(
    [a, b, c, d, e].map((page) => book.page_num(page)),
    [3, 0, 2, 1, 4],
  );
  equal(
    [book.get_tab_label_text(c), book.get_tab_label_text(d), book.get_menu_label_text(b)],
    ['c', 'd', 'menu'],
  );
});

test("a progress bar has XFC's four orientations, and one that is inverted by hand keeps GTK's two", () => {
  const [bar, gtks] = [new Gtk.ProgressBar(), new Gtk.ProgressBar({ inverted: true })];
  const { HORIZONTAL, VERTICAL } = Gtk.Orientation;
  for (const [orientation, ...expected] of [
    [Gtk.PROGRESS_RIGHT_TO_LEFT, HORIZONTAL, true],
    [Gtk.PROGRESS_LEFT_TO_RIGHT, HORIZONTAL, false],
    [Gtk.PROGRESS_BOTTOM_TO_TOP, VERTICAL, true],
    [Gtk.PROGRESS_TOP_TO_BOTTOM, VERTICAL, false],
  ]) {
    bar.set_orientation(orientation);
    equal([bar.get_orientation(), bar.orientation, bar.inverted], [orientation, ...expected]);
  }
  gtks.set_orientation(VERTICAL);
  equal([gtks.get_orientation(), gtks.inverted], [VERTICAL, true]);
  throws(() => bar.set_orientation(4), /PROGRESS_…/);
});

test('value_changed() emits, and the members that GTK 4 needs no more check their arguments', () => {
  const [adjustment, log] = [new Gtk.Adjustment(), make_log()];
  adjustment.signal_value_changed().connect(log.slot('changed'));
  adjustment.value_changed();
  equal(log, ['changed']);
  new Gtk.Window().set_position(Gtk.WIN_POS_MOUSE);
  throws(() => new Gtk.Window().set_position(100, 100), /WIN_POS_…/);
  new Gtk.Statusbar().set_has_resize_grip(false);
  throws(() => new Gtk.Statusbar().set_has_resize_grip(), /boolean/);
});

test('a buffer and an entry take a text without its length, and a buffer makes tags', () => {
  const [buffer, entry] = [new Gtk.TextBuffer(), new Gtk.Entry({ text: 'é' })];
  buffer.set_text('één');
  buffer.insert(buffer.get_start_iter(), '😀');
  buffer.insert(buffer.get_end_iter(), 'abc', 1);
  buffer.insert(buffer.get_end_iter(), 'abc', 0);
  buffer.insert_at_cursor('!');
  equal(buffer.text, '😀ééna!');
  const tag = buffer.create_tag('wide', { scale: 2 });
  equal([buffer.tag_table.lookup('wide'), tag.scale, buffer.create_tag().name], [tag, 2, null]);
  throws(() => buffer.create_tag('wide'), /has a tag "wide" already/);

  equal([entry.insert_text('ñu', 1), entry.insert_text('abc', 1, 0), entry.text], [3, 1, 'aéñu']);
  const model = Gtk.ListStore.new([GObject.TYPE_STRING]);
  equal(
    [entry.create_completion(model), entry.get_completion().get_model()],
    [entry.get_completion(), model],
  );
});

test('a calendar has display options and marks, and tells of another month and of a double click', () =>
  assert_freed(async () => {
    const [calendar, log] = [new Gtk.Calendar(), make_log()];
    const select = (...date) => calendar.select_day(GLib.DateTime.new_local(...date, 12, 0, 0));
    select(2020, 3, 10);
    calendar.set_display_options(Gtk.CALENDAR_SHOW_HEADING);
    equal([calendar.show_heading, calendar.show_day_names, calendar.show_week_numbers], [true, false, false]);
    throws(() => calendar.set_display_options(4), /cannot lock the month/);
    calendar.mark_day(2);
    equal(calendar.marked_date(), [0, 1, ...Array(29).fill(0)]);

    calendar.signal_month_changed().connect(() => log.push(calendar.get_date().format('%F')));
    calendar
      .signal_day_selected_double_click()
      .connect(() => log.push(calendar.get_date().get_day_of_month()));
    select(2020, 3, 11);
    select(2021, 4, 11);
    const window = await show(calendar);
    await click({ text: '15' });
    await click({ text: '16' }, { count: 2 });
    await click({ text: '2021' }, { count: 2 });
    await click(children(calendar.get_first_child())[0]);
    equal(log, ['2021-04-11', 16, '2021-03-16']);
    await close(window);
    return [window, calendar];
  }));

test('a combo box takes a text without an id, and one with an entry gives what was chosen or typed', () =>
  assert_freed(async () => {
    const combo = new Gtk.ComboBoxEntryText();
    combo.set_text_column(0);
    combo.append('c');
    combo.prepend('a');
    combo.insert(1, 'b');
    combo.append('id', 'd');
    equal(combo.get_text(), '');
    equal(
      [0, 1, 2, 3].map((index) => (combo.set_active(index), combo.get_text())),
      ['a', 'b', 'c', 'd'],
    );
    equal(combo.active_id, 'id');
    throws(() => combo.set_text_column(2), /no column 2/);
    const window = await show(combo);
    combo.get_child().set_text('');
    await type('own', combo.get_child());
    equal(combo.get_text(), 'own');
    await close(window);
    return [window, combo];
  }));

test('a tree view takes a column as a title, a cell and its source', () =>
  assert_freed(async () => {
    const store = Gtk.TreeStore.new([GObject.TYPE_STRING, GObject.TYPE_OBJECT]);
    const [row, item] = [store.append(), Gtk.StringObject.new('from the slot')];
    store.set_value(row, 0, 'from the column');
    store.set_object(row, 1, item);
    store.set_object(store.append(row), 1, null);
    equal([store.iter_n_children(null), store.iter_n_children(row)], [1, 1]);

    const view = new Gtk.TreeView({ model: store });
    const cells = [new Gtk.CellRendererText(), new Gtk.CellRendererText()];
    view.append_column('A', cells[0], new Gtk.CellColumnAttributes('text', 0));
    view.append_column(
      'B',
      cells[1],
      (cell, model, iter) => (cell.text = view.model && model.get_value(iter, 1).string),
    );
    equal(view.append_column(new Gtk.TreeViewColumn({ title: 'C' })), 3);
    throws(
      () => view.append_column('D', cells[0], new Gtk.CellColumnAttributes('txet', 0)),
      /no property "txet"/,
    );
    throws(() => view.append_column('D'), /needs a Gtk.CellRenderer/);
    const window = await show(view);
    equal(
      [texts(view).sort(), cells.map((cell) => cell.text)],
      [
        ['A', 'B', 'C'],
        ['from the column', 'from the slot'],
      ],
    );
    await close(window);
    return [window, view];
  }));

test("a progress bar from XFC's constructor shows its text, until the program says otherwise", async () => {
  class Meter extends Gtk.ProgressBar {}
  const shows = (bar, before) => (before?.(bar), bar.set_text('Copying'), bar.show_text);
  equal(
    [new Gtk.ProgressBar(), new Meter()].map((bar) => shows(bar)),
    [true, true],
  );
  equal(
    [new Gtk.ProgressBar({}), new Meter({ fraction: 1 }), Gtk.ProgressBar.new()].map((bar) => shows(bar)),
    [false, false, false],
  );
  equal(
    shows(new Meter(), (bar) => bar.set_show_text(false)),
    false,
  );
  equal(
    shows(new Meter(), (bar) => (bar.show_text = false)),
    false,
  );

  const bar = new Gtk.ProgressBar();
  bar.set_text('Copying');
  equal(texts(await show(bar)), ['Copying']);
  bar.set_text(null);
  equal(texts(bar), []);
  bar.show_text = true;
  bar.set_text(null);
  equal(bar.show_text, true);
});

test('a status bar takes null, the tooltip of an action that has none, as an empty message', () => {
  const bar = new Gtk.Statusbar();
  bar.push('Ready');
  bar.push(null);
  equal(bar.get_text(), '');
  bar.pop();
  equal(bar.get_text(), 'Ready');
});
