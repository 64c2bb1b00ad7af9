import { mark, marks } from './marks.js';
import { Application, i18n } from 'xfc-gjs';
import { INFO } from '../../../apps/xfcapp/info.js';
import { XfcApp } from '../../../apps/xfcapp/window.js';

class Timed extends XfcApp {
  constructor() {
    mark();
    super();
    mark();
    this.connect('map', () => this.get_frame_clock()?.connect('after-paint', () => print(marks.join(' '))));
  }
}

// As the bundle of an installed XfcApp does.
i18n.set_text_domain_dir('xfcapp', '/usr/share/locale');
i18n.set_text_domain('xfcapp');
Application.launch(Timed, INFO);
