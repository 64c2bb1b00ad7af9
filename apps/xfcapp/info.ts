import { _ } from 'xfc-gjs';
import { version } from '../../package.json';

export const INFO = {
  id: 'org.example.XfcApp',
  name: 'XfcApp',
  version,
  summary: _('A small editor for plain text'),
};
