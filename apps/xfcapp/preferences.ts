import { _, Gtk, sigc } from 'xfc-gjs';
import { settings } from './settings.js';

type Choice = 'toolbar_style' | 'progress_side';
type ValueOf<Key extends Choice> = ReturnType<typeof settings.get<Key>>;

/** Each change acts at once, in all windows. */
export class Preferences extends Gtk.Dialog {
  constructor(parent: Gtk.Window) {
    super(_('Preferences'), parent);
    this.set_resizable(false);
    this.add_button(Gtk.STOCK_BUTTON_CLOSE).grab_default();

    const wrap = new Gtk.CheckButton(_('_Wrap long lines'), true);
    settings.bind('wrap', wrap, 'active');

    const page = new Gtk.VBox(false, 18);
    page.set_border_width(18);
    page.add(section(_('Text'), [wrap]));
    page.add(
      section(
        _('Toolbar'),
        this.radios('toolbar_style', [
          ['icons', _('_Icons')],
          ['text', _('_Text')],
          ['both', _('Text _below icons')],
          ['both-horiz', _('Text be_side icons')],
        ]),
      ),
    );
    page.add(
      section(
        _('Progress bar'),
        this.radios('progress_side', [
          ['start', _('B_efore the message')],
          ['end', _('_After the message')],
        ]),
      ),
    );
    this.add(page);
  }

  private radios<Key extends Choice>(key: Key, choices: [ValueOf<Key>, label: string][]): Gtk.RadioButton[] {
    const group: Gtk.RadioButton[] = [];
    for (const [value, label] of choices) {
      const radio = new Gtk.RadioButton(group, label, true);
      settings.watch(
        key,
        sigc.track_obj((current) => radio.set_active(current === value), this),
      );
      radio.signal_toggled().connect(() => radio.active && settings.set(key, value));
      group.push(radio);
    }
    return group;
  }
}

function section(title: string, controls: Gtk.Widget[]): Gtk.VBox {
  const box = new Gtk.VBox({ spacing: 4, width_request: 280 });
  box.add(new Gtk.Label({ label: title, xalign: 0, css_classes: ['heading'] }));
  for (const control of controls) box.add(control);
  return box;
}
