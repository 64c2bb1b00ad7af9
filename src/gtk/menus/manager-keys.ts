import { AccelGroup } from './accel-group.js';
import { manager_parts } from './manager-parts.js';

/** The bundler calls this in a program that may ask a manager for its group. */
export function give_managers_accel_groups(): void {
  manager_parts.accel_group = (attach) => {
    const group = new AccelGroup();
    AccelGroup.keys_of(group).attach = attach;
    return group;
  };
}
