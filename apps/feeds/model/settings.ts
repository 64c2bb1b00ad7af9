import { Settings } from 'xfc-gjs';

export const ID = 'org.example.Feeds';

export const settings = new Settings(ID, {
  auto_refresh: { default: true, summary: 'Whether to refresh at the start and every half hour' },
  notify: { default: true, summary: 'Whether to tell of new entries while no window is active' },
  unread_only: { default: false, summary: 'Whether to hide the entries that have been read' },
  patience: { default: 30, range: [1, 600], summary: 'For how many seconds a server may be silent' },
  width: { default: 1100, summary: 'The width of a new window' },
  height: { default: 680, summary: 'The height of a new window' },
});
