// Makes of the arguments of add_ui() the description that says the same.
'use deferred';

import { require_type } from '../toolkit/misuse.js';
import {
  UI_MANAGER_ACCELERATOR,
  UI_MANAGER_AUTO,
  UI_MANAGER_MENU,
  UI_MANAGER_MENUBAR,
  UI_MANAGER_MENUITEM,
  UI_MANAGER_PLACEHOLDER,
  UI_MANAGER_POPUP,
  UI_MANAGER_SEPARATOR,
  UI_MANAGER_TOOLBAR,
  UI_MANAGER_TOOLITEM,
} from '../toolkit/ui-manager-constants.js';
import { CONTENTS, NEEDS_ACTION, no_action, type Element, type Kind } from './description.js';
import type { Node } from './tree.js';

const KINDS = new Map<number, Kind>([
  [UI_MANAGER_MENUBAR, 'menubar'],
  [UI_MANAGER_MENU, 'menu'],
  [UI_MANAGER_TOOLBAR, 'toolbar'],
  [UI_MANAGER_PLACEHOLDER, 'placeholder'],
  [UI_MANAGER_POPUP, 'popup'],
  [UI_MANAGER_MENUITEM, 'menuitem'],
  [UI_MANAGER_TOOLITEM, 'toolitem'],
  [UI_MANAGER_SEPARATOR, 'separator'],
  [UI_MANAGER_ACCELERATOR, 'accelerator'],
]);

export interface Addition {
  path: string;
  name: string | null;
  action: string | null;
  type: number;
  top: boolean;
}

/** Merges one element into `root`. A mistake throws before anything is changed. */
export function add_element(
  root: Node,
  merge_id: number,
  { path, name, action, type, top }: Addition,
  has_action: (name: string) => boolean,
): void {
  require_type('The path', path, 'string');
  require_type('The name', name ?? '', 'string');
  const trail = root.trail(path);
  if (trail.length === 0 && !/^\/*(ui\/*)?$/.test(path))
    throw new RangeError(`The UI has nothing at "${path}". See its paths with get_ui().`);
  // The path of an item means the place beside that item.
  const is_item = /^(menuitem|toolitem|separator)$/.test(trail.at(-1)?.kind ?? '');
  const sibling = is_item ? trail.pop() : undefined;
  const parent = trail.at(-1) ?? root;
  const holder = [root, ...trail].filter(({ kind }) => kind !== 'placeholder').at(-1)!;

  const kind = type === UI_MANAGER_AUTO ? usual_kind(holder, action) : KINDS.get(type);
  const allowed: readonly Kind[] = CONTENTS[holder.kind];
  if (!kind || !allowed.includes(kind)) {
    const names = allowed.map((kind) => `Gtk.UI_MANAGER_${kind.toUpperCase()}`);
    throw new RangeError(
      `That cannot be added at "${path}". Give as its type ${names.join(' or ') || 'nothing'}.`,
    );
  }
  if (NEEDS_ACTION.includes(kind)) {
    if (action === null)
      throw new TypeError(`A ${kind} needs the name of an action. Even a menu has one, for its label.`);
    if (!has_action(action)) throw new Error(no_action(action));
  }

  const element = element_of(kind, name ?? action ?? kind, action ?? undefined);
  const known = parent.child_named(element.name);
  if (known && known.kind !== kind)
    throw new Error(
      `"${known.name}" is a ${known.kind} at "${path}" already. Give this ${kind} another name.`,
    );

  // With these mentions, remove_ui() finds its way down to the element.
  for (const node of [root, ...trail]) node.mention(element_of(node.kind, node.name), merge_id);
  const child = parent.child_for({ ...element, at_top: top });
  child.mention(element, merge_id);
  if (!sibling || known) return;
  parent.children = parent.children.filter((other) => other !== child);
  parent.children.splice(parent.children.indexOf(sibling) + (top ? 0 : 1), 0, child);
}

function usual_kind({ kind }: Node, action: string | null): Kind | undefined {
  if (kind === 'ui') return undefined;
  return action === null ? 'separator' : kind === 'toolbar' ? 'toolitem' : 'menuitem';
}

function element_of(kind: Kind, name: string, action?: string): Element {
  return { kind, name, action, key: undefined, at_top: false, expand: false, line: 0, children: [] };
}
