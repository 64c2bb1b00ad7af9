// What follows an action's name, in each of XFC's forms: a label, a stock item, a key, a state and a tooltip.
import Gtk from 'gi://Gtk?version=4.0';
import { original_of } from '../../i18n/messages.js';
import { require_type } from '../toolkit/misuse.js';
import type { StockId } from '../widgets/stock-id.js';
import { is_stock_item } from '../widgets/stock-item.js';
import { AccelKey } from './accel-key.js';
import { is_meant_as_accelerator } from './accel-syntax.js';

/** An argument that can be skipped with null or undefined. */
type Maybe<T> = T | null | undefined;
/** What an action shows: a label, a stock item, or both. */
type Face = [label: Maybe<string>] | [stock_id: StockId] | [label: Maybe<string>, stock_id: Maybe<StockId>];
/** An action's label or stock item, and then perhaps its accelerator. */
type Head = Face | [...Face, accel_key: Maybe<AccelKey | string>];

/** What follows an action's name. A stock item gives the label and the accelerator that are left out. */
export type Description =
  | [
      label?: Maybe<string>,
      stock_id?: Maybe<StockId>,
      accel_key?: Maybe<AccelKey | string>,
      tooltip?: Maybe<string>,
    ]
  | [...Head, tooltip?: Maybe<string>];

/** The same, with the first state of a toggle action before the tooltip. */
export type ToggleDescription = [...Head, is_active: boolean, tooltip?: Maybe<string>];

/** The same, with the value of a radio action before the tooltip. */
export type RadioDescription = [...Head, value: number, tooltip?: Maybe<string>];

interface Parts {
  label: Maybe<string>;
  stock_id: Maybe<StockId>;
  accel_key: Maybe<AccelKey | string>;
  tooltip: Maybe<string>;
}

/** Takes the state of a toggle or radio action out of its description, and leaves a form that has no doubt in it. */
export function split_state<T>(
  name: string,
  description: unknown[],
  type: 'boolean' | 'number',
): [state: T | undefined, rest: Description] {
  const at = description.findIndex((part) => typeof part === type);
  if (at < 1) return [undefined, description as Description];
  const { label, stock_id, accel_key, tooltip } = read_description(name, description, at);
  return [description[at] as T, [label, stock_id, accel_key, tooltip ?? null]];
}

/** @param state_at the place of a state that the caller has taken */
export function read_description(name: string, description: unknown[], state_at?: number): Parts {
  let [at, end] = [0, description.length];
  while (end > 0 && description[end - 1] === undefined) end--;
  const take = <T>(fits: (part: unknown) => boolean): T | undefined =>
    at < end && fits(description[at] ?? null) ? (description[at++] as T) : undefined;
  const is_text = (part: unknown): boolean => part === null || typeof part === 'string';

  const label = take<Maybe<string>>(is_text);
  if (end > 0 && at === 0 && !is_stock_item(description[0]))
    require_type('The label', description[0], 'string');
  if (at === 1 && /^gtk-[a-z-]+$/.test(String(description[1])))
    throw new TypeError(
      `The stock item of "${name}" must be a Gtk.StockId or null. For an icon, use set_icon_name().`,
    );
  const stock_id = take<Maybe<StockId>>((part) => part === null || is_stock_item(part));
  const accel_key = take<Parts['accel_key']>((part) => {
    if (part instanceof AccelKey || at < end - 1) return part instanceof AccelKey || is_text(part);
    return typeof part === 'string' ? is_key(part, at === 2, label) : part === null && at === 2;
  });
  if (at === state_at) at++;
  const tooltip = take<Maybe<string>>(is_text);
  if (at < end)
    throw new TypeError(
      `The action "${name}" cannot take ${String(description[at])} there. The order is a label, a Gtk.StockId, ` +
        "an accelerator, a toggle action's boolean or a radio action's number, and a tooltip.",
    );
  return { label, stock_id, accel_key, tooltip };
}

/** Whether the last argument is the accelerator and not the tooltip. A word such as "Delete" is that only in fourth place. */
function is_key(text: string, is_fourth: boolean, label: Maybe<string>): boolean {
  const is_one = (text: string): boolean =>
    is_meant_as_accelerator(text) || (is_fourth && !/\s/.test(text) && !!Gtk.accelerator_parse(text)[1]);
  // A sentence may be translated as one word, such as "Pause", that happens to name a key.
  return is_one(text) && (text === label || is_one(original_of(text)));
}
