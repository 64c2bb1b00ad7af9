// Each file of the folder "topics" is imported twice: to run it, and as the text to show.
import type { Gtk } from 'xfc-gjs';
import { Actions } from './topics/actions.js';
import actions from './topics/actions.ts?text' with { type: 'text' };
import { Bindings } from './topics/bindings.js';
import bindings from './topics/bindings.ts?text' with { type: 'text' };
import { Boxes } from './topics/boxes.js';
import boxes from './topics/boxes.ts?text' with { type: 'text' };
import { ButtonBoxes } from './topics/button-boxes.js';
import button_boxes from './topics/button-boxes.ts?text' with { type: 'text' };
import { Buttons } from './topics/buttons.js';
import buttons from './topics/buttons.ts?text' with { type: 'text' };
import { Calendars } from './topics/calendars.js';
import calendars from './topics/calendars.ts?text' with { type: 'text' };
import { CheckButtons } from './topics/check-buttons.js';
import check_buttons from './topics/check-buttons.ts?text' with { type: 'text' };
import { Columns } from './topics/columns.js';
import columns from './topics/columns.ts?text' with { type: 'text' };
import { OwnDialog } from './topics/dialogs.js';
import dialogs from './topics/dialogs.ts?text' with { type: 'text' };
import { Drawing } from './topics/drawing.js';
import drawing from './topics/drawing.ts?text' with { type: 'text' };
import { DropDowns } from './topics/drop-downs.js';
import drop_downs from './topics/drop-downs.ts?text' with { type: 'text' };
import { DroppedFiles } from './topics/dropped-files.js';
import dropped_files from './topics/dropped-files.ts?text' with { type: 'text' };
import { Entries } from './topics/entries.js';
import entries from './topics/entries.ts?text' with { type: 'text' };
import { EventBoxes } from './topics/event-boxes.js';
import event_boxes from './topics/event-boxes.ts?text' with { type: 'text' };
import { Frames } from './topics/frames.js';
import frames from './topics/frames.ts?text' with { type: 'text' };
import { Grids } from './topics/grids.js';
import grids from './topics/grids.ts?text' with { type: 'text' };
import { Images } from './topics/images.js';
import images from './topics/images.ts?text' with { type: 'text' };
import { Keys } from './topics/keys.js';
import keys from './topics/keys.ts?text' with { type: 'text' };
import { Labels } from './topics/labels.js';
import labels from './topics/labels.ts?text' with { type: 'text' };
import { Lists } from './topics/lists.js';
import lists from './topics/lists.ts?text' with { type: 'text' };
import { Menus } from './topics/menus.js';
import menus from './topics/menus.ts?text' with { type: 'text' };
import { Notebooks } from './topics/notebooks.js';
import notebooks from './topics/notebooks.ts?text' with { type: 'text' };
import { Panes } from './topics/panes.js';
import panes from './topics/panes.ts?text' with { type: 'text' };
import { Pointer } from './topics/pointer.js';
import pointer from './topics/pointer.ts?text' with { type: 'text' };
import { PopupMenus } from './topics/popup-menus.js';
import popup_menus from './topics/popup-menus.ts?text' with { type: 'text' };
import { Progress } from './topics/progress.js';
import progress from './topics/progress.ts?text' with { type: 'text' };
import { Properties } from './topics/properties.js';
import properties from './topics/properties.ts?text' with { type: 'text' };
import { Ranges } from './topics/ranges.js';
import ranges from './topics/ranges.ts?text' with { type: 'text' };
import { Scrolling } from './topics/scrolling.js';
import scrolling from './topics/scrolling.ts?text' with { type: 'text' };
import { SelectionDialogs } from './topics/selection-dialogs.js';
import selection_dialogs from './topics/selection-dialogs.ts?text' with { type: 'text' };
import { SpinButtons } from './topics/spin-buttons.js';
import spin_buttons from './topics/spin-buttons.ts?text' with { type: 'text' };
import { StandardDialogs } from './topics/standard-dialogs.js';
import standard_dialogs from './topics/standard-dialogs.ts?text' with { type: 'text' };
import { Tables } from './topics/tables.js';
import tables from './topics/tables.ts?text' with { type: 'text' };
import { Text } from './topics/text.js';
import text from './topics/text.ts?text' with { type: 'text' };
import { Toolbars } from './topics/toolbars.js';
import toolbars from './topics/toolbars.ts?text' with { type: 'text' };
import { TreeColumns } from './topics/tree-columns.js';
import tree_columns from './topics/tree-columns.ts?text' with { type: 'text' };
import { Trees } from './topics/trees.js';
import trees from './topics/trees.ts?text' with { type: 'text' };

export interface Topic {
  group: string;
  /** That of its file, without the ending. */
  name: string;
  Example: new () => Gtk.Widget;
  source: string;
  title: string;
  summary: string;
}

type Row = [name: string, Example: Topic['Example'], source: string, title: string, summary: string];

const GROUPS: Record<string, Row[]> = {
  Widgets: [
    ['buttons', Buttons, buttons, 'Buttons', 'A label, a stock item, no frame, or a state that stays.'],
    [
      'check-buttons',
      CheckButtons,
      check_buttons,
      'Checks and Switches',
      'One of several, and options that are on or off.',
    ],
    ['labels', Labels, labels, 'Labels', 'Plain text, markup, wrapping and links.'],
    ['images', Images, images, 'Images', 'Icons by themselves, and in buttons.'],
    ['entries', Entries, entries, 'Entries', 'A line of text, and a password.'],
    ['spin-buttons', SpinButtons, spin_buttons, 'Spin Buttons', 'Numbers to type, or to step through.'],
    ['ranges', Ranges, ranges, 'Ranges', 'Two scales and a scrollbar on one adjustment.'],
    [
      'progress',
      Progress,
      progress,
      'Progress and Status',
      'A timer drives a progress bar, and a status bar tells of it.',
    ],
    ['text', Text, text, 'Text', 'A view of a buffer, with a tag for its looks.'],
    ['calendars', Calendars, calendars, 'Calendars', 'A month, and the day that is chosen in it.'],
  ],
  Layout: [
    ['boxes', Boxes, boxes, 'Boxes', 'How a row shares its room. A click moves a button.'],
    ['tables', Tables, tables, 'Tables', 'Rows and columns, with children that span several.'],
    [
      'frames',
      Frames,
      frames,
      'Frames and Alignment',
      'A frame with a title, and a child that is placed within it.',
    ],
    ['button-boxes', ButtonBoxes, button_boxes, 'Button Boxes', 'Four ways to lay out a row of buttons.'],
    ['panes', Panes, panes, 'Panes', 'Drag the lines between them.'],
    [
      'notebooks',
      Notebooks,
      notebooks,
      'Notebooks, Expanders',
      'Pages behind tabs, and options that fold away.',
    ],
    ['scrolling', Scrolling, scrolling, 'Scrolling', 'A window on a child that is larger than its room.'],
  ],
  'Menus and Bars': [
    [
      'menus',
      Menus,
      menus,
      'Menus',
      'A menu bar made by hand, with accelerators, check items and radio items.',
    ],
    ['popup-menus', PopupMenus, popup_menus, 'Popup Menus', 'A menu that opens at the pointer.'],
    [
      'actions',
      Actions,
      actions,
      'Actions',
      'One action drives its menu item, its tool button and its accelerator. A UIManager makes the bars.',
    ],
    ['toolbars', Toolbars, toolbars, 'Toolbars', 'Tool buttons made by hand.'],
  ],
  Events: [
    ['pointer', Pointer, pointer, 'Pointer', 'Motion, buttons and the wheel, as signals.'],
    [
      'event-boxes',
      EventBoxes,
      event_boxes,
      'Event Boxes',
      'Coloured tiles that tell a double click from a single one.',
    ],
    ['keys', Keys, keys, 'Keys and Focus', 'This entry takes no spaces, and Escape empties it.'],
    ['drawing', Drawing, drawing, 'Drawing', 'Click to add a dot, and with the right button to start again.'],
    ['dropped-files', DroppedFiles, dropped_files, 'Dropped Files', 'Drag files here from a file manager.'],
  ],
  Dialogs: [
    ['dialogs', OwnDialog, dialogs, 'Your Own Dialog', 'Contents, buttons, and a response to await.'],
    [
      'standard-dialogs',
      StandardDialogs,
      standard_dialogs,
      'Standard Dialogs',
      'A question or a file, in one call.',
    ],
    [
      'selection-dialogs',
      SelectionDialogs,
      selection_dialogs,
      'Colours and Fonts',
      'Dialogs that choose a colour or a font.',
    ],
  ],
  Data: [
    ['properties', Properties, properties, 'Properties', 'Get, set and watch a property through its proxy.'],
    ['bindings', Bindings, bindings, 'Bindings', 'Properties that follow each other.'],
    ['drop-downs', DropDowns, drop_downs, 'Drop-downs', 'One item of an array, with a search.'],
    ['lists', Lists, lists, 'Lists', 'Tick a task, drag it, or click it twice to rename it.'],
    ['grids', Grids, grids, 'Grids', 'Icons in rows. Hold Ctrl to select several.'],
    ['columns', Columns, columns, 'Columns', 'A table of objects. Click a title to sort by it.'],
    ['trees', Trees, trees, 'Trees', 'Objects that have children.'],
    [
      'tree-columns',
      TreeColumns,
      tree_columns,
      'Trees with Columns',
      'A tree that sorts each of its levels.',
    ],
  ],
};

export const TOPICS: Topic[] = Object.entries(GROUPS).flatMap(([group, rows]) =>
  rows.map(([name, Example, source, title, summary]) => ({ group, name, Example, source, title, summary })),
);
