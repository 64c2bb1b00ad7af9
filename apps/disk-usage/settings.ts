import { Settings } from 'xfc-gjs';

export const ID = 'org.example.DiskUsage';

export const settings = new Settings(ID, {
  dark: { default: false, summary: 'Whether the style is dark whatever the desktop prefers' },
  last_folder: { default: '', summary: 'The URI of the folder that was scanned last' },
});
