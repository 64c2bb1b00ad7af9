// What xfc-gjs lays over GTK's own names.
export { Button } from './button.js';
export { CheckButton } from './check-button.js';
export * from './constants.js';
export { Dialog } from './dialog.js';
export { HBox } from './hbox.js';
export { HSeparator } from './hseparator.js';
export { Image } from './image.js';
export { Label } from './label.js';
export { RadioButton } from './radio-button.js';
export { StockId } from './stock-id.js';
export { Table } from './table.js';
export { ToggleButton } from './toggle-button.js';
export { VBox } from './vbox.js';
export { VSeparator } from './vseparator.js';
