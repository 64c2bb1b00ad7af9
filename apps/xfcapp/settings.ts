import { Settings } from 'xfc-gjs';
import { INFO } from './info.js';

export const settings = new Settings(INFO.id, {
  toolbar_style: {
    default: 'icons',
    choices: ['icons', 'text', 'both', 'both-horiz'],
    summary: 'What the tool buttons show',
  },
  progress_side: { default: 'end', choices: ['start', 'end'], summary: 'The side of the progress bar' },
  wrap: { default: true, summary: 'Whether long lines are wrapped' },
  window_width: { default: 720, range: [1, 32767], summary: 'The width of a new window' },
  window_height: { default: 520, range: [1, 32767], summary: 'The height of a new window' },
  window_maximized: { default: false, summary: 'Whether a new window is maximized' },
});
