import { Gtk, property, Settings, watch_property } from 'xfc-gjs';
import { Adw, ArrayComboRow } from 'xfc-gjs/adw';
import {
  assert_freed,
  assert_named,
  click,
  close,
  equal,
  expect_logged,
  find,
  find_all,
  hover,
  ok,
  press,
  show,
  test,
  throws,
  type,
  until,
} from 'xfc-gjs/testing';

const NAMES = {
  at: 'Austria',
  ci: 'Côte d’Ivoire',
  ge: 'Georgia',
  us: 'Georgia',
  odd: '<b>A_b</b> & c',
  ro: 'Romania',
  om: 'Oman',
};
const countries = () => Object.entries(NAMES).map(([code, name]) => ({ code, name }));
const CONTENT = { text: (country) => country.name, key: (country) => country.code };

const settings = new Settings('org.example.DropDowns', {
  country: { default: 'ro', choices: Object.keys(NAMES) },
  side: { default: 'left', choices: ['', 'left', 'right'] },
  wrap: { default: true },
});

function in_window(widget) {
  const holder =
    widget instanceof Adw.ComboRow
      ? new Gtk.ListBox({ selection_mode: Gtk.SelectionMode.NONE })
      : new Gtk.Box();
  holder.append(widget);
  const box = new Gtk.VBox();
  box.pack_start(new Gtk.Label('Beside'), false, false);
  box.pack_start(holder, false, false);
  return show(new Gtk.Window({ child: box, default_width: 400, default_height: 500 }));
}

const popover = () => find_all({ type: Gtk.Popover })[0];
const texts_in = (within) =>
  find_all({ type: Gtk.Label, within })
    .filter((label) => !label.get_ancestor(Gtk.SearchEntry.$gtype))
    .map((label) => label.get_text());
const rows_are = (texts) => until(() => popover() && texts_in(popover()).join('|') === texts.join('|'));

async function open(widget) {
  // GTK 4.8 loses a click if the pointer jumps to it in one step from a popup that has closed.
  await hover({ text: 'Beside' });
  await click(widget);
  await until(popover);
}

const closed = () => until(() => !popover());
const click_row = async (text, index = 0) => {
  await click((await until(() => find_all({ text, type: Gtk.Label, within: popover() })))[index]);
  await closed();
};

for (const [kind, Class] of Object.entries({ 'drop-down': Gtk.ArrayDropDown, row: ArrayComboRow })) {
  function make(options = {}, items = countries()) {
    const [widget, heard] = [new Class(CONTENT, { title: 'Country', ...options }), []];
    widget.signal_chosen().connect((country) => heard.push(country?.code ?? null));
    widget.set_items(items);
    return { widget, heard, items };
  }

  test(`${kind}: a reload that changes nothing leaves an open popup as it is`, async () => {
    const { widget } = make();
    await in_window(widget);
    await open(widget);
    await press('Down', 'Down');
    const fresh = countries();
    widget.set_items(fresh);
    await press('Return');
    await closed();
    ok(widget.get_chosen() === fresh[2]);
  });

  test(`${kind}: it starts with no choice, and a click gives the item`, async () => {
    const { widget, heard, items } = make({ none_text: 'Pick one' });
    ok(widget instanceof (kind === 'row' ? Adw.ComboRow : Gtk.DropDown));
    await in_window(widget);
    await find({ text: 'Pick one' });
    await open(widget);
    await rows_are(Object.values(NAMES));
    await press('Escape');
    await closed();
    equal([widget.get_chosen(), heard], [null, []]);

    for (const [text, index] of [['Austria'], ['Georgia', 1], [NAMES.odd], [NAMES.odd]]) {
      await open(widget);
      await click_row(text, index);
    }
    equal(heard, ['at', 'us', 'odd']);
    ok(widget.get_chosen() === items[4]);
    await find({ text: NAMES.odd });
    widget.set_chosen(null);
    await find({ text: 'Pick one' });
  });

  test(`${kind}: the keys start at the choice, and can go back to none`, async () => {
    const { widget, heard, items } = make({ allow_none: true });
    widget.set_chosen(items[2]);
    await in_window(widget);
    await hover({ text: 'Beside' });
    widget.grab_focus();
    for (const keys of [[], ['Down'], ['Home']]) {
      await press('space');
      await rows_are(['(None)', ...Object.values(NAMES)]);
      await press(...keys, 'Return');
      await closed();
    }
    equal(heard, ['ge', 'us', null]);
  });

  test(`${kind}: the choice stays with its key through set_items`, () => {
    const { widget, heard } = make();
    widget.set_items(countries().reverse());
    widget.set_chosen({ code: 'us', name: '' });
    const fresh = countries();
    widget.set_items(fresh);
    ok(widget.get_chosen() === fresh[3]);
    equal([heard, widget.selected_item.string], [['us'], 'Georgia']);
    widget.set_items(fresh.slice(0, 3));
    equal([widget.get_chosen(), widget.selected_item.string], [null, '(None)']);
    widget.set_items(fresh);
    widget.set_selected(1);
    equal(heard, ['us', null, 'us', 'at']);
  });

  test(`${kind}: items may be false or repeated, and a slot may choose again`, () => {
    const widget = new Class({ text: String });
    widget.set_items([0, '', false, 0]);
    for (const item of [0, '', false]) equal((widget.set_chosen(item), widget.get_chosen()), item);
    widget.signal_chosen().connect((item) => item === '' && widget.set_chosen(0));
    widget.set_chosen('');
    equal([widget.get_chosen(), widget.selected_item.string], [0, '0']);
  });

  test(`${kind}: a subclass may have properties beside chosen_key`, () => {
    class Sides extends Class {
      @property(Boolean) accessor mirrored = false;
    }
    const [widget, keys] = [new Sides({ text: String }), []];
    widget.set_items(['left', 'right']);
    watch_property(widget, 'chosen_key', (key) => keys.push(key));
    widget.set_property('chosen-key', 'right');
    widget.set_chosen('left');
    widget.set_items([]);
    equal([keys, widget.mirrored], [['', 'right', 'left'], false]);
  });

  test(`${kind}: the search looks anywhere, and Enter or a click picks`, async () => {
    const { widget, heard } = make({ search: true, allow_none: true });
    await in_window(widget);
    const search = async (text, rows) => {
      await open(widget);
      await rows_are(['(None)', ...Object.values(NAMES)]);
      if (text) await type(text);
      await rows_are(rows);
    };
    await search('OTE D', [NAMES.ci]);
    await press('Return');
    await search('', ['(None)', ...Object.values(NAMES)]);
    await hover({ text: '(None)', within: popover() });
    await type('oman');
    await rows_are(['Romania', 'Oman']);
    await press('Return');
    await search('org', ['Georgia', 'Georgia']);
    await click_row('Georgia', 1);
    await search('ia', ['Austria', 'Georgia', 'Georgia', 'Romania']);
    await press('Down', 'Down', 'Up', 'Return');
    await search('ia', ['Austria', 'Georgia', 'Georgia', 'Romania']);
    await press('Down', 'BackSpace', 'BackSpace');
    await type('_b<');
    await rows_are([NAMES.odd]);
    await press('Return');
    equal(heard, ['ci', 'om', 'us', 'ge', 'odd']);
  });

  test(`${kind}: a search with no match picks nothing, and new items are searched`, async () => {
    const { widget, heard, items } = make({ search: true });
    widget.set_chosen(items[5]);
    await in_window(widget);
    await open(widget);
    await type('zz');
    await rows_are([]);
    await press('Down', 'Return');
    widget.set_items([...countries(), { code: 'zz', name: 'Fizz' }]);
    await rows_are(['Fizz']);
    await press('Escape');
    await closed();
    await open(widget);
    await rows_are([...Object.values(NAMES), 'Fizz']);
    await press('Return');
    await closed();
    equal(heard, ['ro']);
  });

  test(`${kind}: a long list opens at its choice, and is searched`, async () => {
    const many = Array.from({ length: 20_000 }, (_, index) => ({
      code: `c${index}`,
      name: `Place ${index}`,
    }));
    const { widget, heard } = make({ search: true }, many);
    widget.set_chosen(many[15_000]);
    await in_window(widget);
    await open(widget);
    const label = await find({ text: 'Place 15000', within: popover() });
    await until(() => {
      const { origin, size } = label.compute_bounds(popover())[1];
      return size.height > 0 && origin.y > 0 && origin.y + size.height < popover().get_height();
    });
    await type('e 19999');
    await press('Return');
    equal(heard, ['c15000', 'c19999']);
  });

  test(`${kind}: it follows a setting both ways, and stores nothing by itself`, async () => {
    const { widget } = make({}, []);
    const stored = [];
    const watching = settings.signal_changed('country').connect((code) => stored.push(code));
    settings.bind('country', widget, 'chosen_key');
    for (const items of [countries(), countries().slice(0, 2), countries()]) widget.set_items(items);
    equal([widget.get_chosen().code, stored], ['ro', []]);
    settings.set('country', 'us');
    await until(() => widget.get_chosen().code === 'us');
    await in_window(widget);
    await open(widget);
    await click_row('Oman');
    equal(stored, ['us', 'om']);
    watching.disconnect();

    const side = new Class({ text: String }, { allow_none: true });
    side.set_items(['left', 'right']);
    settings.bind('side', side, 'chosen_key');
    side.set_chosen(null);
    equal(settings.get('side'), '');
  });

  test(`${kind}: what cannot fit is refused, and changes nothing`, () => {
    const { widget, items } = make();
    widget.set_chosen(items[0]);
    throws(() => new Class({}), /needs a function "text"/);
    throws(() => new Class({ text: String, key: 'id' }), /"key" .* is a function/);
    throws(() => new Class(CONTENT, { enable_search: true }), /no option "enable_search"/);
    throws(() => new Class(CONTENT, { none_text: true }), /must be a string/);
    throws(() => widget.set_items(items[0]), /takes an array/);
    throws(() => widget.set_items([null]), /cannot be null/);
    throws(() => widget.set_items([{ code: 'a' }]), /"text" must give a string/);
    throws(() => widget.set_items([{ name: 'a' }]), /"key" gave undefined for "a"/);
    throws(() => widget.set_items([...items, ...countries()]), /have the same key/);
    throws(() => widget.set_chosen({ code: 'x', name: 'X' }), /"X" is not among the items/);
    throws(() => widget.set_chosen(undefined), /cannot be undefined/);
    throws(() => settings.bind('side', widget, 'chosen_key'), /"side" must be one of .*, not "at"/);
    throws(() => settings.bind('wrap', widget, 'chosen_key'), /another type/);
    throws(() => settings.bind('country', make({ allow_none: true }).widget, 'chosen_key'), /not ""/);
    ok(widget.get_chosen() === items[0]);

    const keyless = new Class({ text: CONTENT.text });
    keyless.chosen_key = 'at';
    throws(() => keyless.set_items(items), /keys that are strings/);
    expect_logged(/must be left alone. Use set_items/);
    keyless.set_model(Gtk.StringList.new(['a']));
  });

  test(`${kind}: it, its search and its rows have names`, async () => {
    const window = await in_window(make({ search: true }).widget);
    await open({ role: 'combo_box' });
    await rows_are(Object.values(NAMES));
    assert_named(window);
    const rows = find_all({ role: 'list_item', within: popover() });
    equal(
      rows.map((row) => Gtk.test_accessible_has_property(row, Gtk.AccessibleProperty.LABEL)),
      countries().map(() => true),
    );
  });

  const ENDINGS = {
    'after a choice': async (window) => (await press('Return'), close(window)),
    'while its popup is open': (window) => window.close(),
    'by its own slot': (window, widget) => (
      widget.signal_chosen().connect(() => window.close()),
      press('Return')
    ),
  };
  for (const [when, end] of Object.entries(ENDINGS))
    test(`${kind}: it is freed with a window that closes ${when}`, () =>
      assert_freed(async () => {
        const widget = new Class({ ...CONTENT, text: (country) => window && country.name }, { search: true });
        const window = await in_window(widget);
        widget.set_items(countries());
        widget.signal_chosen().connect((country) => window.set_title(country.name));
        settings.bind('country', widget, 'chosen_key');
        await open(widget);
        await type('aus');
        const modelled = widget.get_model().get_item(0);
        await end(window, widget);
        await until(() => !window.get_visible());
        widget.set_items([]);
        return [window, widget, modelled];
      }));

  test(`${kind}: one that was never in a window is freed`, () =>
    assert_freed(() => {
      const { widget } = make({ search: true });
      return [widget, widget.get_model().get_item(0)];
    }));
}

test('a row shows its choice as text in its subtitle too, and is freed with a page of preferences', () =>
  assert_freed(async () => {
    const row = new ArrayComboRow(CONTENT, { title: 'Land & sea', search: true });
    const [group, page] = [new Adw.PreferencesGroup(), new Adw.PreferencesPage()];
    group.add(row);
    page.add(group);
    row.set_use_subtitle(true);
    row.set_items(countries());
    const window = await show(new Adw.Window({ content: page, default_width: 400, default_height: 400 }));
    await click(row);
    await click_row(NAMES.odd);
    await find({ text: NAMES.odd });
    await close(window);
    return [window, row];
  }));
