import { _ } from 'xfc-gjs';
import { version } from './package.json';
import { FeedsApplication } from './application.js';
import { ID } from './model/settings.js';
import { FeedsWindow } from './window.js';

FeedsApplication.launch(FeedsWindow, {
  id: ID,
  name: _('Feeds'),
  version,
  summary: _('Reads RSS and Atom feeds'),
});
