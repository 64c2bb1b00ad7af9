import { is_properties } from '../object/derivable.js';
import { require_type } from './misuse.js';

/** The properties for a widget whose constructor takes `(label?, use_underline?)` or a property object. */
export function label_properties(label: unknown, use_underline?: boolean): Record<string, unknown> {
  if (is_properties(label)) return label;
  if (label === undefined) return {};
  require_type('The label', label, 'string');
  return use_underline ? { label, use_underline } : { label };
}
