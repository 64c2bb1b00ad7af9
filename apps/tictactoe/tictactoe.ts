import { Gtk, sigc } from 'xfc-gjs';

/** The rows, the columns and the diagonals, with the squares numbered in reading order. */
// prettier-ignore
const LINES = [
  [0, 1, 2], [3, 4, 5], [6, 7, 8],
  [0, 3, 6], [1, 4, 7], [2, 5, 8],
  [0, 4, 8], [2, 4, 6],
];

/** A board of nine toggle buttons. */
export class Tictactoe extends Gtk.VBox {
  /** Emitted when a square completes a line. */
  readonly tictactoe_signal = sigc.signal();
  private readonly squares: Gtk.ToggleButton[] = [];

  constructor() {
    super();
    const table = new Gtk.Table(3, 3, true);
    for (let index = 0; index < 9; index++) {
      const [row, column] = [Math.floor(index / 3), index % 3];
      const square = new Gtk.ToggleButton({ width_request: 48, height_request: 48 });
      square.update_property([Gtk.AccessibleProperty.LABEL], [`Row ${row + 1}, column ${column + 1}`]);
      square.signal_toggled().connect(sigc.bind(sigc.mem_fun(this, this.on_square), index));
      table.attach(square, column, column + 1, row, row + 1);
      this.squares.push(square);
    }
    this.add(table);
  }

  clear(): void {
    for (const square of this.squares) square.set_active(false);
  }

  private on_square(index: number): void {
    const is_full = (line: number[]): boolean => line.every((square) => this.squares[square]?.get_active());
    if (LINES.some((line) => line.includes(index) && is_full(line))) this.tictactoe_signal.emit();
  }
}
