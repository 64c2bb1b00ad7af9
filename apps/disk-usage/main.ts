import { _, Application } from 'xfc-gjs';
import { ID } from './settings.js';
import { DiskUsage } from './window.js';

Application.launch(DiskUsage, {
  id: ID,
  name: _('Disk Usage'),
  summary: _('Lists the files in a folder by size'),
});
