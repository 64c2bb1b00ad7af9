import type { Accelerator } from './accelerators.js';
import type { Anchors } from './anchors.js';
import type { ItemNode } from './menu-nodes.js';
import type { OfferedActions } from './offered-actions.js';

/** Makes the accelerators of `items`, and no others, work in the windows of `anchors`. */
export function show_keys(items: ItemNode[], actions: OfferedActions, anchors: Anchors): void {
  const accelerators = items.flatMap((item): Accelerator[] => {
    const key = item.action?.get_accel_key();
    const [, ...above] = item.trail();
    return key && item.is_reachable() ? [[key, item.action!, above.at(-1)?.action ?? null]] : [];
  });
  actions.offer_actions(accelerators.map(([, action]) => action));
  anchors.show(accelerators);
}
