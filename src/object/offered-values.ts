import { Attachment } from './attachment.js';

/** The values that the user can give a widget's properties, by their names, so that a binding can refuse at once. */
export const offered_values = new Attachment<Partial<Record<string, () => unknown[]>>>();
