import { _, GLib, Gtk } from 'xfc-gjs';
import type { FileEntry } from './scan.js';

/** The files, largest first. */
export class FileTable extends Gtk.ArrayColumnView<FileEntry, 'name' | 'folder' | 'size'> {
  constructor() {
    super({
      name: {
        title: _('Name'),
        text: ({ name }) => name,
        sort_key: ({ key }) => key,
        expand: true,
        width: 150,
      },
      folder: {
        title: _('Folder'),
        text: ({ folder }) => folder,
        sort_key: ({ folder }) => folder,
        expand: true,
        width: 150,
      },
      size: {
        title: _('Size'),
        text: ({ size }) => GLib.format_size(size),
        sort_key: ({ size }) => size,
        align: 'end',
        width: 100,
      },
    });
    this.view.add_css_class('data-table');
    this.sort_by('size', 'descending');
  }

  search(text: string): void {
    const wanted = text.toLowerCase();
    this.set_filter(wanted ? ({ key }) => key.includes(wanted) : null);
  }
}
