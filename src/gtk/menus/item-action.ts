// Each item has an action of its own, from which the core makes GTK's widget and the accelerator.
import GLib from 'gi://GLib?version=2.0';
import { set_type_name } from '../../object/type-names.js';
import { Action, KIND } from '../actions/action.js';

export type ItemKind = 'plain' | 'check' | 'radio' | 'separator';

class CheckAction extends Action {
  static {
    set_type_name(this, 'XfcCheckItemAction');
  }

  static override [KIND](): { state: GLib.Variant } {
    return { state: GLib.Variant.new_boolean(false) };
  }
}

class RadioItemAction extends CheckAction {
  static {
    set_type_name(this, 'XfcRadioItemAction');
  }

  static override [KIND](): { state: GLib.Variant; parameter_type: GLib.VariantType } {
    return { ...super[KIND](), parameter_type: new GLib.VariantType('b') };
  }
}

let actions = 0;

export function item_action(kind: ItemKind): Action | null {
  if (kind === 'separator') return null;
  return new { plain: Action, check: CheckAction, radio: RadioItemAction }[kind](`item-${++actions}`, '');
}

export const is_on = (action: Action | null): boolean => action?.get_state()?.get_boolean() ?? false;
