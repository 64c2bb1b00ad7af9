// The desktop's side of the session bus, for tests of what a program says to it.
import { join } from 'node:path';
import { root } from '../../scripts/commands.js';
import { until } from '../../scripts/desktop.js';
import { launch } from './programs.js';

/** Starts desktop-services.js under the bus name `name`, until the test ends. */
export async function start_service(desktop, context, name, ...capabilities) {
  const server = launch(join(root, 'test/support/desktop-services.js'), desktop.env, [name, ...capabilities]);
  const gdbus = (...args) => desktop.ask('gdbus', 'call', '--session', ...args);
  const ask_bus = (method, ...args) =>
    gdbus('-d', 'org.freedesktop.DBus', '-o', '/', '-m', `org.freedesktop.DBus.${method}`, ...args);
  context.after(
    () => (server.kill(), until(() => ask_bus('NameHasOwner', name).includes('false'), 'its end')),
  );
  await until(() => server.lines.includes('ready'), name);

  const heard = () => server.lines.slice(1).map((line) => JSON.parse(line));
  const call = (method, ...args) => gdbus('-d', name, '-o', '/a/b', '-m', `a.b.${method}`, ...args);
  let taken = 0;
  return {
    ask_bus,
    /** Presses the button with this key, in a freedesktop.org notification. */
    click: (key) => call('Click', JSON.stringify(key)),
    /** Waits for the next call of a method whose name ends so, and gives its arguments. */
    async next(ending) {
      const find = () => heard().findIndex(({ method }, index) => index >= taken && method.endsWith(ending));
      taken = await until(() => find() + 1, ending);
      return heard()[taken - 1].args;
    },
    /** All calls since the last that was taken. */
    async take() {
      const first = taken;
      call('End');
      await this.next('.End');
      return heard().slice(first, taken - 1);
    },
  };
}
