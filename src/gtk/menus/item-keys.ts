import type { Accelerator } from './accelerators.js';
import type { ItemNode } from './menu-nodes.js';

/** The accelerators of those of `items` that the user could get at. */
export function accelerators_of(items: ItemNode[]): Accelerator[] {
  return items.flatMap((item): Accelerator[] => {
    const key = item.action?.get_accel_key();
    const [, ...above] = item.trail();
    return key && item.is_reachable() ? [[key, item.action!, above.at(-1)?.action ?? null]] : [];
  });
}
