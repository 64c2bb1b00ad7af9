import { Settings } from 'xfc-gjs';

export const settings = new Settings('org.example.Sample', {
  greetings: { default: 0, summary: 'How often the user was greeted' },
  dark: { default: false, summary: 'Whether to use the dark style, whatever the desktop prefers' },
});
