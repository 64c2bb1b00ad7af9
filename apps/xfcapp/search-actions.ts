import { _, Gtk, watch_property } from 'xfc-gjs';
import type { FindBar } from './find-bar.js';
import description from './search.xml';

/** Merges Find and Replace into the Edit menu. `make_bar` is called when one of them is first used. */
export function add_search(ui: Gtk.UIManager, make_bar: () => Promise<FindBar>): void {
  const group = new Gtk.ActionGroup('Search');
  let coming: Promise<FindBar> | undefined;
  let made: FindBar | undefined;

  const close = group.add('CloseSearch', null, null, 'Escape');
  close.set_sensitive(false);
  close.signal_activate().connect(() => made?.close());

  const open = async (replacing: boolean): Promise<void> => {
    coming ??= make_bar().then((bar) => {
      watch_property(bar, 'visible', (visible) => close.set_sensitive(visible));
      return (made = bar);
    });
    (await coming).open(replacing);
  };
  const go_on = (step: (bar: FindBar) => void): unknown => (made?.find_entry.text ? step(made) : open(false));

  const { FIND, FIND_AND_REPLACE } = Gtk.StockId;
  const find = group.add('Find', null, FIND, undefined, _('Search the text'));
  const next = group.add('FindNext', _('Find _Next'), null, '<control>G', _('Go to the next match'));
  const previous = group.add(
    'FindPrevious',
    _('Find Pre_vious'),
    null,
    '<shift><control>G',
    _('Go to the previous match'),
  );
  const replace = group.add(
    'Replace',
    _('Find _and Replace'),
    FIND_AND_REPLACE,
    undefined,
    _('Search the text, and replace what is found'),
  );
  find.signal_activate().connect(() => open(false));
  next.signal_activate().connect(() => go_on((bar) => bar.find_next()));
  previous.signal_activate().connect(() => go_on((bar) => bar.find_previous()));
  replace.signal_activate().connect(() => open(true));

  ui.insert_action_group(group);
  ui.add_ui_from_string(description);
}
