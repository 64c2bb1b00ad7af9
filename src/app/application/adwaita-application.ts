import Adw from 'gi://Adw?version=1';
import { set_type_name } from '../../object/type-names.js';
import { launchable } from '../application.js';

/**
 * The `Application` of a libadwaita program. It is an `Adw.Application`, and has all that the one of 'xfc-gjs' has.
 *
 * @example
 * import { Adw, Application as AdwaitaApplication } from 'xfc-gjs/adw';
 * AdwaitaApplication.launch(Adw.ApplicationWindow, { id: 'org.example.Player' });
 */
export class Application extends launchable(Adw.Application) {
  static {
    set_type_name(this, 'XfcAdwApplication');
  }
}
