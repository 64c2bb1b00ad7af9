import Gio from 'gi://Gio?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { track_obj } from '../../sigc/slot.js';
import { is_shown, target_of, type Action } from '../actions/action.js';
import { changes_of, stand_in_for } from '../actions/links.js';
import { without_mnemonic } from '../toolkit/accessible-name.js';
import { Face } from './face.js';
import { painters, type Look } from './look.js';

/** A button that follows `action`. GTK itself keeps its sensitivity and its state. */
export function make_action_button(action: Action, first_look: Look): Gtk.Button {
  const face = new Face(action.get_state() !== null);
  const { button } = face;
  const actions = new Gio.SimpleActionGroup();
  actions.add_action(stand_in_for(action));
  button.insert_action_group('tool', actions);
  button.set_action_target_value(target_of(action));
  button.set_action_name(`tool.${action.get_name()}`);

  // It keeps the look of its toolbar when the program moves it into another container.
  let look = { ...first_look };
  const paint = (): void => {
    const text = without_mnemonic(action.get_label());
    face.paint(look, text, action.get_icon_name());
    button.set_tooltip_text(look.tooltips ? (action.get_tooltip() ?? text) : null);
    button.set_visible(is_shown(action));
  };
  paint();
  painters.set(button, (next) => {
    const is_same = (['style', 'tooltips', 'orientation'] as const).every((key) => next[key] === look[key]);
    look = { ...next };
    if (!is_same) paint();
  });
  changes_of(action).connect(track_obj(paint, button));
  return button;
}
