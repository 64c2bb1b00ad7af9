import { Settings } from 'xfc-gjs';

export const settings = new Settings('org.example.Notes', {
  monospace: { default: false, summary: 'Whether all letters have one width' },
});
