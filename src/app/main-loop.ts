import Gio from 'gi://Gio?version=2.0';
import { dispose_all_windows } from '../gtk/lifetime/windows.js';
import { Loop, type Driver } from '../gtk/toolkit/loop.js';
import { on_construction } from '../object/derivable.js';
import { define_methods } from '../object/reflection.js';
import { note_shutdown, run_in_order } from './orderly-end.js';

/** A loop that may be the program's last, and so ends in order. */
export class MainLoop extends Loop {
  readonly #ends_windows: boolean;

  constructor({ ends_windows = false, driver }: { ends_windows?: boolean; driver?: Driver } = {}) {
    super('main', driver);
    this.#ends_windows = ends_windows;
  }

  override run(): void {
    run_in_order(() => {
      super.run();
      if (this.#ends_windows) dispose_all_windows();
    });
  }
}

/** Makes such a loop of the `run()` of any application, as soon as there is one. */
export function end_applications_in_order(): void {
  let is_replaced = false;
  on_construction('GApplication', {
    after() {
      if (!is_replaced) replace_run();
      is_replaced = true;
    },
  });
}

function replace_run(): void {
  const native_run = Gio.Application.prototype.run;
  define_methods(Gio.Application.prototype, {
    run(this: Gio.Application, args: string[] | null): number {
      let status = 0;
      this.connect_after('shutdown', note_shutdown);
      const run = (): void => void (status = native_run.call(this, args));
      new MainLoop({ driver: { run, quit: () => this.quit() } }).run();
      return status;
    },
  });
}
