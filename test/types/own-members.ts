// A class may have members of its own with names that GTK's classes have since been given.
import { Gtk } from 'xfc-gjs';

class Panel extends Gtk.Box {
  private signal_files_dropped = 0;

  get_abort_signal(): number {
    return this.signal_files_dropped;
  }
}
new Gtk.Window().add(new Panel());
print(new Panel().get_abort_signal().length); // TS2339

class Inspector extends Gtk.Box {
  property_name = 'title';

  property_spacing(factor: number): number {
    return this.spacing * factor;
  }
}
new Gtk.Window().add(new Inspector());

export class Editor extends Gtk.Window {
  override on_delete_event(force = false): boolean {
    return !force;
  }
}
