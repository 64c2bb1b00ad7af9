import { Gio, Gtk } from 'xfc-gjs';

export class DroppedFiles extends Gtk.ArrayListView<Gio.File> {
  constructor() {
    super(
      {
        text: (file) => file.get_basename() ?? file.get_uri(),
        icon: () => 'text-x-generic-symbolic',
      },
      { placeholder: 'Drop files here' },
    );
    this.set({ has_frame: true, height_request: 180 });

    // Every widget has this signal.
    this.signal_files_dropped().connect((files) => this.append_items(files));
  }
}
