import { _ } from 'xfc-gjs';

export const INFO = {
  id: 'org.example.XfcApp',
  name: 'XfcApp',
  version: '0.1.0',
  summary: _('A small editor for plain text'),
};
