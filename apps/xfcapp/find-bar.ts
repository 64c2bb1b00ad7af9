import { _, Gdk, Gtk, ngettext, sigc } from 'xfc-gjs';
import type { Editor } from './editor.js';
import { with_plain_line_ends } from './files/text-format.js';
import { icon_button } from './icon-button.js';
import { next_match, previous_match, replace_matches, type Query, type Range } from './matches.js';

/** A longer selection is hardly what the user wants to look for. */
const MAX_SUGGESTION = 200;

/** Finds text in an editor, and replaces it. The match is the editor's selection. */
export class FindBar extends Gtk.Grid {
  readonly replaced_signal = sigc.signal();
  readonly find_entry = new Gtk.Entry({ hexpand: true });
  readonly replace_entry = new Gtk.Entry();
  private readonly match_case = new Gtk.CheckButton(_('_Match case'), true);
  private readonly outcome = new Gtk.Label({ width_chars: 14, xalign: 0, margin_start: 18 });
  private readonly replace_row: Gtk.Widget[];
  private readonly editor: Editor;
  /** The editor loses its selection when an entry's text is selected, but the search goes on from the match. */
  private match: Range | undefined;

  constructor(editor: Editor) {
    super({ row_spacing: 6, column_spacing: 6 });
    this.editor = editor;
    this.set_border_width(6);

    const previous = icon_button('go-up-symbolic', _('Previous match'), () => this.find_previous());
    const next = icon_button('go-down-symbolic', _('Next match'), () => this.find_next());
    const close = icon_button('window-close-symbolic', _('Close the search'), () => this.close());
    const finding = side_by_side(previous, next, this.match_case, this.outcome);
    finding.pack_end(close, false);
    this.add_row(0, _('Fi_nd'), this.find_entry, finding);

    const one = button(_('_Replace'), () => this.replace());
    const all = button(_('Replace _All'), () => this.replace_all());
    this.replace_row = this.add_row(1, _('Replace _with'), this.replace_entry, side_by_side(one, all));

    this.find_entry.signal_changed().connect(() => this.find_here());
    this.match_case.signal_toggled().connect(() => this.find_here());
    this.find_entry.signal_activate().connect(() => this.find_next());
    this.replace_entry.signal_activate().connect(() => this.replace());
    this.find_previous_on_shift_return();
  }

  /** Shows the bar, ready for typing, with the selected words as a suggestion. */
  open(with_replace: boolean): void {
    const { start, end } = this.editor.selection;
    const selected = end - start <= MAX_SUGGESTION ? this.editor.document.slice(start, end) : '';
    if (selected && !/[\r\n]/.test(selected) && this.editor.is_focus()) {
      this.find_entry.set_text(selected);
      this.show_match({ start, end });
    }
    for (const widget of this.replace_row) widget.set_visible(with_replace);
    this.tell('');
    this.set_visible(true);
    this.find_entry.grab_focus();
  }

  close(): void {
    this.editor.grab_focus();
    this.set_visible(false);
  }

  find_next(): void {
    const { start, end } = this.editor.selection;
    this.find_from(start === this.match?.start ? this.match.end : end);
  }

  find_previous(): void {
    const { start } = this.editor.selection;
    const match = previous_match(this.editor.document.contents, this.query, start);
    this.show_match(match, match && match.start >= start);
  }

  private get query(): Query {
    return { text: this.find_entry.text, match_case: this.match_case.active };
  }

  private get replacement(): string {
    return with_plain_line_ends(this.replace_entry.text);
  }

  /** While the query is being typed, the match stays where it is for as long as it fits. */
  private find_here(): void {
    this.find_from(this.editor.selection.start);
  }

  private find_from(offset: number): void {
    const match = next_match(this.editor.document.contents, this.query, offset);
    if (!match) this.editor.select({ start: offset, end: offset });
    this.show_match(match, match && match.start < offset);
  }

  /** Replaces the match at the cursor, if there is one, and goes on to the next. */
  private replace(): void {
    const { document, selection, editable } = this.editor;
    const match = next_match(document.contents, this.query, selection.start);
    if (!editable || match?.start !== selection.start) return this.find_here();
    this.find_from(document.replace(match.start, match.end, this.replacement));
    this.replaced_signal.emit();
  }

  private replace_all(): void {
    const { document, editable } = this.editor;
    if (!editable) return;
    const change = replace_matches(document.contents, this.query, this.replacement);
    if (!change) return this.show_match(undefined);
    const { start, end, text, count } = change;
    document.replace(start, end, text);
    this.replaced_signal.emit();
    this.match = undefined;
    this.editor.select({ start, end: start });
    this.tell(ngettext('{count} replaced', '{count} replaced', count, { count }));
  }

  private show_match(match: Range | undefined, wrapped = false): void {
    this.match = match;
    if (match) {
      this.editor.select(match);
      this.tell(wrapped ? _('Search wrapped') : '');
    } else if (this.query.text) {
      this.tell(_('Not found'));
      this.find_entry.add_css_class('error');
      this.set_visible(true); // Find Next works without the bar too
    } else this.tell('');
  }

  private tell(outcome: string): void {
    this.outcome.set_text(outcome);
    this.find_entry.update_property([Gtk.AccessibleProperty.DESCRIPTION], [outcome]);
    this.find_entry.remove_css_class('error');
  }

  private add_row(row: number, label: string, entry: Gtk.Entry, buttons: Gtk.Widget): Gtk.Widget[] {
    const caption = new Gtk.Label({ label, use_underline: true, mnemonic_widget: entry, xalign: 0 });
    entry.update_property([Gtk.AccessibleProperty.LABEL], [caption.get_text()]);
    const widgets = [caption, entry, buttons];
    widgets.forEach((widget, column) => this.attach(widget, column, row, 1, 1));
    return widgets;
  }

  private find_previous_on_shift_return(): void {
    const keys = new Gtk.EventControllerKey({ propagation_phase: Gtk.PropagationPhase.CAPTURE });
    keys.signal_key_pressed().connect((key, _code, modifiers) => {
      if (key !== Gdk.KEY_Return || !(modifiers & Gdk.ModifierType.SHIFT_MASK)) return false;
      this.find_previous();
      return true;
    });
    this.find_entry.add_controller(keys);
  }
}

function side_by_side(...widgets: Gtk.Widget[]): Gtk.HBox {
  const box = new Gtk.HBox(false, 6);
  for (const widget of widgets) box.pack_start(widget, false);
  return box;
}

function button(label: string, slot: () => void): Gtk.Button {
  const button = new Gtk.Button(label, true);
  button.signal_clicked().connect(slot);
  return button;
}
