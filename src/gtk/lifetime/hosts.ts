import GObject from 'gi://GObject?version=2.0';
import { native_type_names, per_class } from '../../object/reflection.js';
import { is_widget } from '../toolkit/widget-calls.js';
import { adopt } from './records.js';

/** The parts that know their widget, with the method that gives it. */
const HOSTS: Partial<Record<string, string>> = {
  AdwLeafletPage: 'get_child',
  AdwSqueezerPage: 'get_child',
  AdwTabPage: 'get_child',
  AdwViewStackPage: 'get_child',
  GtkAssistantPage: 'get_child',
  GtkEventController: 'get_widget',
  GtkLayoutManager: 'get_widget',
  GtkNotebookPage: 'get_child',
  GtkStackPage: 'get_child',
};

const host_method = per_class((part) =>
  native_type_names(part)
    .map((name) => HOSTS[name])
    .find(Boolean),
);

/** Makes `owner`, which has its first connection, end with its widget, if it is a part that has one. */
export function adopt_by_host(owner: object): void {
  if (!(owner instanceof GObject.Object)) return;
  const method = host_method(owner);
  const host: unknown = method && (Reflect.get(owner, method) as () => unknown).call(owner);
  if (is_widget(host)) adopt(host, owner);
}
