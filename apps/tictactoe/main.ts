import { Gtk, Main, sigc } from 'xfc-gjs';
import { Tictactoe } from './tictactoe.js';

class TictactoeWindow extends Gtk.Window {
  private readonly board = new Tictactoe();

  constructor() {
    super({ title: 'Tictactoe' });
    this.set_border_width(10);
    this.board.tictactoe_signal.connect(sigc.mem_fun(this, this.on_win));
    this.add(this.board);
  }

  private on_win(): void {
    print('Yay, you won!');
    this.board.clear();
  }
}

Main.launch(TictactoeWindow);
