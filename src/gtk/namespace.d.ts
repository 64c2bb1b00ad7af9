import './extensions/index.js';
import './member-types.js';

export * from 'xfc:Gtk-4.0';
export * from './index.js';

// The names that both have.
export { Button, CheckButton, Dialog, Image, Label, Statusbar, ToggleButton } from './index.js';
