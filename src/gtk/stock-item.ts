/** What each `Gtk.StockId` is. The list of them is apart, so that a program that names none need not carry it. */
export class StockItem {
  /** The text, with an underscore before the mnemonic. */
  readonly label: string;
  readonly icon_name: string;
  /** In the form that `Gtk.accelerator_parse()` reads, or null where no key is customary. */
  readonly accelerator: string | null;

  protected constructor(label: string, icon: string, accelerator: string | null = null) {
    this.label = label;
    this.icon_name = `${icon}-symbolic`; // Adwaita has dropped most full-colour icons
    this.accelerator = accelerator;
  }
}

export const is_stock_item = (value: unknown): value is StockItem => value instanceof StockItem;
