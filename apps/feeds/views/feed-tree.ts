import { Gtk, sigc } from 'xfc-gjs';
import { Folder, type Source } from '../model/folder.js';
import type { Library } from '../model/library.js';

/** The folders and feeds of a library, which the user can rename and drag. */
export class FeedTree extends Gtk.ArrayTreeView<Source> {
  readonly #library: Library;

  constructor(library: Library) {
    super(
      {
        text: ({ label }) => label,
        icon: icon_of,
        badge: ({ unread }) => (unread > 0 ? unread.toLocaleString() : null),
        edit: (source, text) => rename(library, source, text.trim()),
      },
      { children: (source) => (source instanceof Folder ? source.children : null), reorderable: true },
    );
    this.#library = library;
    this.set_vexpand(true);
    this.view.add_css_class('navigation-sidebar');

    library.arranged_signal.connect(sigc.mem_fun(this, this.#reload));
    library.updated_signal.connect(sigc.mem_fun(this, this.#update));
    this.signal_rearranged().connect((children, arrived, parent) => this.#move(children, arrived, parent));
    this.signal_row_toggled().connect((folder, is_open) => {
      if (folder instanceof Folder && folder.is_open !== is_open) library.update(folder, { is_open });
    });
    this.#reload();
  }

  get source(): Source {
    return this.get_selected()[0] ?? this.#library.root;
  }

  #reload(): void {
    const { root } = this.#library;
    this.set_items([root]);
    this.#open(root);
    if (this.get_selected().length === 0) this.set_selected([root]);
  }

  #open(source: Source): void {
    if (!(source instanceof Folder && source.is_open)) return;
    if (!this.is_expanded(source)) void this.expand(source);
    for (const child of source.children) this.#open(child);
  }

  /** The counts of the folders change with those of their feeds. */
  #update(sources: Source[]): void {
    this.update_items([...sources, ...this.#library.root.folders]);
  }

  /** What is dropped beside "All Feeds" goes to the end of it. */
  #move(children: Source[], arrived: Source[], parent: Source | null): void {
    const { root } = this.#library;
    if (arrived.length === 0) return;
    this.#library.arrange(() => {
      for (const folder of root.folders)
        folder.children = folder.children.filter((each) => !arrived.includes(each));
      if (parent instanceof Folder) parent.children = children;
      else root.children.push(...arrived);
    });
  }
}

function icon_of(source: Source): string {
  if (source instanceof Folder) return 'folder-symbolic';
  return source.problem ? 'dialog-warning-symbolic' : 'feed-symbolic';
}

/** A feed whose name is emptied goes by its own title again. */
function rename(library: Library, source: Source, name: string): void {
  if (source !== library.root && (name || !(source instanceof Folder))) library.update(source, { name });
}
