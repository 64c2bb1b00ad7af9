import type Gtk from 'gi://Gtk?version=4.0';

/** An application that is about to run, and the exit status that it will end with. */
export interface Launch {
  application: Gtk.Application;
  status: Promise<number>;
}

export type Start = (args: string[]) => Launch;

export const launcher: {
  /** The instances of both `Application` classes. */
  made: WeakSet<object>;
  /** The test kit sets this. If it gives true, `Application.launch()` leaves the start to the tests. */
  take_over?: (start: Start) => boolean;
} = { made: new WeakSet() };
