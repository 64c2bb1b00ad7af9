export { about } from './about.js';
export { open, save, select_folder, type FileOptions } from './files.js';
export { message, type MessageOptions } from './message.js';
