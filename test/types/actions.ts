// Each line that ends in an error code must fail with that code, and no other line may fail.
import { add_actions, Gtk, primary_menu, Settings, type NamedAction } from 'xfc-gjs';

const settings = new Settings('org.example.Types', {
  wrap: { default: true },
  view: { default: 'list', choices: ['list', 'grid'] },
  size: { default: 3 },
});

class Viewer extends Gtk.Window {
  readonly actions = add_actions(this, {
    save: {
      label: '_Save',
      accel: ['<Control>s', 'F2'],
      activate: () => (this.actions.save.enabled = false),
    },
    later: { activate: async () => this.actions.save.activate() },
    'open-page': { parameter: 's', activate: (name) => name.toUpperCase() },
    move: { parameter: '(ii)', activate: ([x, y]) => Math.hypot(x, y) },
    wrap: { state: true, change: (is_on) => this.set_resizable(is_on) },
    view: {
      state: 'list',
      choices: { list: { label: 'List' }, grid: { accel: 'F3' } },
      change: (view) => view === 'grid',
    },
    go: { choices: { up: {}, down: {} }, activate: (way) => way === 'up' },
    size: { parameter: 'i', state: 3, change: (size) => size.toFixed() },
    name: { state: '' },
  });
}

const window = new Viewer();
const { actions } = window;
const typed: NamedAction<[string]> = actions['open-page'];
const view: 'list' | 'grid' = actions.view.state;
typed.activate(view);
actions.wrap.state = false;
actions.name.state = 'any';
actions.size.state = 4;
actions.wrap.bind_setting(settings, 'wrap');
actions.view.bind_setting(settings, 'view');
actions.size.bind_setting(settings, 'size');
primary_menu(
  [actions.save, actions.view],
  [{ label: 'More', sections: [[actions.size.menu_item('Big', 9)]] }],
);

// A name, a parameter or a state that the actions lack.
actions.sav.activate(); // TS2551
actions.save.activate('now'); // TS2554
actions['open-page'].activate(); // TS2554
actions['open-page'].activate(1); // TS2345
actions.move.activate([1]); // TS2345
actions.go.activate('left'); // TS2345
actions.wrap.state = 'on'; // TS2322
actions.view.state = 'table'; // TS2322
actions.save.state = true; // TS2322
actions.size.menu_item('Big', 'nine'); // TS2345
actions.wrap.bind_setting(settings, 'size'); // TS2345
actions.wrap.bind_setting(settings, 'warp'); // TS2345
primary_menu(actions.save); // TS2345

// A declaration that cannot work.
add_actions(window, { a: { parameter: 'i', activate: (text: string) => text } }); // TS2322
add_actions(window, { a: { activate: (text: string) => text } }); // TS2322
add_actions(window, { a: { parameter: 'string' } }); // TS2322
add_actions(window, { a: { parameter: 's', accel: 'F2' } }); // TS2322
add_actions(window, { a: { state: 3 } }); // TS2322
add_actions(window, { a: { parameter: 'i', state: 'three' } }); // TS2322 TS2322
add_actions(window, { a: { state: 'c', choices: { a: {}, b: {} } } }); // TS2322 TS2322
add_actions(window, { a: { state: true, activate: () => {} } }); // TS2322
add_actions(window, { a: { lable: 'A' } }); // TS2561
add_actions(settings, {}); // TS2345
