'use deferred';

import { Button } from './button.js';
import * as ids from '../toolkit/constants.js';
import { StockId } from './stock-id.js';

/** What a dialog's button shows: a stock item, or text with an underscore before its mnemonic. */
export type Caption = string | StockId;

/** `Pairs`, or that with more pairs of a caption and a response id after it. */
type Lists<Pairs extends unknown[]> = Pairs['length'] extends 20
  ? Pairs
  : Pairs | [...Pairs, end: null] | Lists<[...Pairs, text: Caption, response_id: number]>;

/** Up to ten pairs of a caption and a response id. A null may end them, as it must in C++. */
export type ButtonList = Lists<[]>;

const STOCK_BUTTONS = new Map<unknown, StockId>([
  [ids.STOCK_BUTTON_APPLY, StockId.APPLY],
  [ids.STOCK_BUTTON_CANCEL, StockId.CANCEL],
  [ids.STOCK_BUTTON_CLOSE, StockId.CLOSE],
  [ids.STOCK_BUTTON_HELP, StockId.HELP],
  [ids.STOCK_BUTTON_NO, StockId.NO],
  [ids.STOCK_BUTTON_OK, StockId.OK],
  [ids.STOCK_BUTTON_YES, StockId.YES],
]);

export function require_response_id(id: unknown): asserts id is number {
  if (typeof id !== 'number' || id !== (id | 0))
    throw new TypeError(`A response id must be a whole number, such as Gtk.RESPONSE_OK, not ${String(id)}.`);
}

/** The pair that a `Gtk.STOCK_BUTTON_…` stands for. */
export function stock_pair(stock_button: number): [Caption, number] {
  const item = STOCK_BUTTONS.get(stock_button);
  if (!item)
    throw new RangeError(
      `${stock_button} is no stock button. Give a Gtk.STOCK_BUTTON_…, or a text and a response id.`,
    );
  return [item, stock_button];
}

/** Checks a whole list, so that a bad one adds no button. */
export function pairs_of(list: readonly unknown[]): [Caption, number][] {
  const count = list.length % 2 === 1 && list.at(-1) === null ? list.length - 1 : list.length;
  return Array.from({ length: Math.ceil(count / 2) }, (_, index) => {
    const [caption, id] = list.slice(2 * index);
    if (typeof caption !== 'string' && !(caption instanceof StockId))
      throw new TypeError(
        `A dialog's button needs a text or a Gtk.StockId before its response id, not ${String(caption)}.`,
      );
    require_response_id(id);
    return [caption, id];
  });
}

export function make_button(caption: Caption): Button {
  return typeof caption === 'string' ? new Button(caption, true) : new Button(caption);
}
