// Accelerators under keyboard layouts without Latin letters. Only the host has setxkbmap, so this is no test in GJS.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { Desktop } from '../scripts/desktop.js';
import { build_source } from './support/programs.js';
import { User } from './support/user.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const bundle = build_source(`
  import { add_actions, Application, Gtk } from 'xfc-gjs';

  const says = (text, accel) => ({ accel, activate: () => print(text) });
  class Keys extends Gtk.Window {
    constructor() {
      super({ title: 'Keys' });
      const [box, entry, group, ui] = [new Gtk.VBox(), new Gtk.Entry(), new Gtk.ActionGroup('A'), new Gtk.UIManager()];
      for (const child of [entry, new Gtk.Button('Other')]) box.add(child);
      this.add(box);
      entry.signal_activate().connect(() => print('[' + entry.text + ']'));
      add_actions(this, {
        save: says('save', '<Control>s'),
        save_as: says('save as', '<Control><Shift>s'),
        options: says('options', '<Control>comma'),
        back: says('back', '<Control>less'),
        keep: says('keep', 'k'),
        add: says('add', '<Control>a'),
        print: says('print'),
        jump: says('jump'),
      });
      group.add('Open', null, Gtk.StockId.OPEN).signal_activate().connect(() => print('open'));
      ui.insert_action_group(group);
      ui.add_ui_from_string('<accelerator action="Open"/>');
      ui.attach_accelerators(this);
    }
  }
  class App extends Application {
    actions = add_actions(this, { quit: { accel: '<Control>q', activate: () => this.close_windows() } });
    constructor(...args) {
      super(...args);
      this.set_accels_for_action('win.print', ['<Control>p']);
      this.set_accels_for_action('win.jump', ['space']);
    }
  }
  App.launch(Keys, { id: 'org.example.Keys' });`);

/** The codes of the keys that have these characters on a US keyboard. */
const [Q, O, P, A, S, K, X, COMMA] = [24, 32, 33, 38, 39, 45, 53, 59];

function start(context, layouts) {
  // The server takes over the layout of xdotool's own keyboard at the first key from that.
  desktop.ask('xdotool', 'key', 'Shift_L');
  desktop.ask('setxkbmap', layouts);
  return new User(desktop, bundle, context);
}

for (const [layout, typed] of Object.entries({ ru: 'ы л', gr: 'σ κ', il: 'ד ל' }))
  test(`each kind of accelerator works with only the layout "${layout}", and so do an entry's own`, async (context) => {
    const user = start(context, layout);
    const with_ctrl = (...keys) => user.press('Keys', ...keys.map((key) => `ctrl+${key}`));
    await with_ctrl(S, `shift+${S}`, COMMA, `shift+${COMMA}`, O, P);
    await user.reads('save', 'save as', 'options', 'back', 'open', 'print');

    await user.press('Keys', `${S}`, 'space', `${K}`, 'Return', `ctrl+${A}`, `ctrl+${X}`, 'Return');
    await user.reads(`[${typed}]`, '[]');
    await user.press('Keys', 'Tab', `${K}`, `ctrl+${A}`);
    await user.reads('keep', 'add');
    await with_ctrl(Q);
    await user.sees_it_exit();
  });

test('beside a Latin layout, a key is where that one has it', async (context) => {
  const user = start(context, 'ru,fr');
  // The French layout swaps A and Q.
  await user.press('Keys', 'Tab', `ctrl+${S}`, `ctrl+${Q}`, `ctrl+${A}`);
  await user.reads('save', 'add');
  await user.sees_it_exit();
});

test('a program that has no accelerators, or does not use the framework, carries no code for them', () => {
  const routes_keys = (file) => readFileSync(file, 'utf8').includes('function route_application_keys');
  const others = [
    `import { Application, Gtk } from 'xfc-gjs'; Application.launch(Gtk.Window, { id: 'org.example.Keys' });`,
    `import Gtk from 'gi://Gtk?version=4.0'; new Gtk.Application().set_accels_for_action('app.a', ['F2']);`,
  ].map((source) => build_source(source));
  assert.deepEqual([bundle, ...others].map(routes_keys), [true, false, false]);
});
