import { require_count, require_type } from '../toolkit/misuse.js';

/**
 * Says which column of a tree model gives each property of a cell renderer.
 *
 * @example new Gtk.TreeView().append_column('Name', new Gtk.CellRendererText(), new Gtk.CellColumnAttributes('text', 0));
 */
export class CellColumnAttributes {
  /** @internal */
  readonly columns = new Map<string, number>();

  constructor();
  constructor(attribute: string, column: number);
  constructor(attribute?: string, column = NaN) {
    if (attribute !== undefined) this.add(attribute, column);
  }

  /** Makes the property `attribute` of the renderer follow `column`. */
  add(attribute: string, column: number): void {
    require_type('The attribute', attribute, 'string');
    require_count('The column', column);
    this.columns.set(attribute, column);
  }
}
