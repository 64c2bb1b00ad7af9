import { _, add_actions } from 'xfc-gjs';
import { Adw, Application } from 'xfc-gjs/adw';
import { settings } from './settings.js';

export class App extends Application {
  readonly actions = add_actions(this, {
    quit: { label: _('_Quit'), accel: '<Control>q', activate: () => this.close_windows() },
  });

  override on_startup(): void {
    const { FORCE_DARK, DEFAULT } = Adw.ColorScheme;
    settings.watch('dark', (is_dark) => this.style_manager.set_color_scheme(is_dark ? FORCE_DARK : DEFAULT));
  }
}
