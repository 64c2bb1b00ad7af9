import { Application, i18n } from 'xfc-gjs';
import { INFO } from '../../../apps/xfcapp/info.js';
import { XfcApp } from '../../../apps/xfcapp/window.js';
import { tell_first_frame } from './first-frame.js';

class Timed extends XfcApp {
  constructor() {
    super();
    tell_first_frame(this);
  }
}

// As the bundle of an installed XfcApp does.
i18n.set_text_domain_dir('xfcapp', '/usr/share/locale');
i18n.set_text_domain('xfcapp');
Application.launch(Timed, INFO);
