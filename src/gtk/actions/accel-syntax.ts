// How an accelerator is written. "xfc check" uses this too, so it imports nothing.

/** Its group is the key's name. GTK passes over a modifier that it does not know, so that "<contol>Q" would be a bare Q. */
export const ACCELERATOR = /^(?:<(?:control|ctrl|ctl|primary|shift|shft|alt|super|hyper|meta)>)*([^<>]+)$/i;

export const accelerator_fault = (text: string): string =>
  `"${text}" is no accelerator. Write modifiers and a key's name, as in "<control>N" or "<alt>Page_Up".`;

/** Whether `text` can only be an accelerator, right or mistyped, and so no tooltip: `<contrl>S`, `Ctrl+S` or `F5`. */
export const is_meant_as_accelerator = (text: string): boolean =>
  !/\s|<\//.test(text) && /^(<\w+(>|$)|\w+>\w|(ctrl|control|alt|shift|super|meta)(\+|-.$)|f\d+$)/i.test(text);
