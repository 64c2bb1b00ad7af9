'use deferred';

import { add_css } from '../toolkit/css.js';

// An editor is as high as its label, so that no row moves.
const CSS = `
  entry.xfc-cell-editor { min-height: 0; padding: 0 2px; margin: -1px -3px; border-radius: 3px; }
  .xfc-drop-above { box-shadow: inset 0 2px currentColor; }
  .xfc-drop-below { box-shadow: inset 0 -2px currentColor; }
  .xfc-drop-left { box-shadow: inset 2px 0 currentColor; }
  .xfc-drop-right { box-shadow: inset -2px 0 currentColor; }
  .xfc-drop-into { box-shadow: inset 0 0 0 2px currentColor; }`;

let is_added = false;

export function use_list_styles(): void {
  if (!is_added) add_css(CSS);
  is_added = true;
}
