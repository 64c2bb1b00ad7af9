import { is_properties } from '../../object/derivable.js';
import { require_at_most, require_type } from '../toolkit/misuse.js';
import { is_stock_item } from './stock-item.js';

/** The properties for a widget whose constructor takes `(label?, use_underline?)`, a stock item or properties. */
export function label_properties(...args: unknown[]): Record<string, unknown> {
  const [label, use_underline] = args;
  require_at_most(typeof label === 'object' ? 1 : 2, args);
  if (is_properties(label)) return label;
  if (label === undefined) return {};
  if (is_stock_item(label)) return { label: label.label, use_underline: true };
  require_type('The label', label, 'string');
  return use_underline ? { label, use_underline } : { label };
}
