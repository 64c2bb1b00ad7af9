import { _, add_actions, load_ui, primary_menu, show_shortcuts, sigc } from 'xfc-gjs';
import { Adw, show_about, show_preferences } from 'xfc-gjs/adw';
import { version } from '../package.json';
import { greeting } from './greeting.js';
import { preferences_page } from './preferences.js';
import { settings } from './settings.js';
import window_ui from './window.ui';

export class Window extends Adw.ApplicationWindow {
  private readonly ui = load_ui(this, window_ui);

  private readonly actions = add_actions(this, {
    greet: {
      label: _('Greet'),
      accel: '<Control>g',
      activate: () => settings.set('greetings', settings.get('greetings') + 1),
    },
    close: { label: _('_Close Window'), accel: '<Control>w', activate: () => this.close() },
    preferences: {
      label: _('_Preferences'),
      accel: '<Control>comma',
      activate: () => show_preferences(this, preferences_page()),
    },
    shortcuts: {
      label: _('_Keyboard Shortcuts'),
      accel: '<Control>question',
      activate: () => show_shortcuts(this),
    },
    about: { label: _('_About Sample'), activate: () => show_about(this, { version }) },
  });

  constructor() {
    super();
    const { preferences, shortcuts, about } = this.actions;
    this.ui.header.pack_end(primary_menu([preferences, shortcuts, about]));
    settings.watch('greetings', sigc.mem_fun(this, this.show_greeting));
  }

  private show_greeting(count: number): void {
    this.ui.page.set_title(greeting(count));
  }
}
