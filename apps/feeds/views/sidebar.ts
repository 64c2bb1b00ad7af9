import { _, add_actions, context_menu, Gtk, load_ui, ngettext, sigc } from 'xfc-gjs';
import { type Adw, show_toast } from 'xfc-gjs/adw';
import { Feed } from '../model/feed.js';
import { Folder } from '../model/folder.js';
import type { Reader } from '../reader/reader.js';
import { FeedTree } from './feed-tree.js';
import sidebar_ui from './sidebar.ui';
import { offer_undo } from './undo.js';

/** The tree with its menu, above the progress of a refresh. */
export class Sidebar extends Gtk.Box {
  readonly tree: FeedTree;
  readonly #ui = load_ui(this, sidebar_ui);
  readonly #reader: Reader;
  readonly #toasts: Adw.ToastOverlay;

  constructor(reader: Reader, toasts: Adw.ToastOverlay) {
    super();
    this.#reader = reader;
    this.#toasts = toasts;
    const tree = (this.tree = new FeedTree(reader.library));
    this.prepend(tree);

    const section = _('Feeds');
    const actions = add_actions(
      tree,
      {
        refresh: { label: _('_Refresh'), activate: () => reader.fetch(tree.source.feeds) },
        mark_read: { label: _('_Mark All as Read'), activate: () => this.mark_all_read() },
        new_folder: { label: _('New _Folder'), activate: () => this.add_folder() },
        copy: { label: _('_Copy Address'), activate: () => this.#copy_address() },
        rename: {
          label: _('Re_name'),
          accel: 'F2',
          section,
          activate: () => tree.start_editing(tree.source),
        },
        remove: { label: _('Remo_ve'), accel: 'Delete', section, activate: () => this.#remove() },
      },
      'tree',
    );
    const { refresh, mark_read, new_folder, copy, rename, remove } = actions;
    context_menu(tree, [refresh, mark_read], [new_folder, copy], [rename, remove]);
    const enable = (): void => {
      copy.enabled = tree.source instanceof Feed;
      rename.enabled = remove.enabled = tree.source !== reader.library.root;
    };
    tree.signal_selection_changed().connect(enable);
    enable();

    reader.changed_signal.connect(sigc.mem_fun(this, this.#show_progress));
    this.#show_progress();
  }

  add_folder(): void {
    const folder = new Folder(_('New Folder'));
    this.#reader.library.add(folder, this.tree.source);
    this.tree.set_selected([folder]);
    this.tree.start_editing(folder);
  }

  async mark_all_read(): Promise<void> {
    const { library } = this.#reader;
    const entries = this.tree.source.feeds.flatMap(({ entries }) => [...entries.values()]);
    const marked = library.mark(entries, true);
    const count = marked.length;
    if (count === 0) return;
    const text = ngettext('{count} entry marked as read', '{count} entries marked as read', count, { count });
    await offer_undo(this.#toasts, text, () => library.mark(marked, false));
  }

  async #remove(): Promise<void> {
    const { source } = this.tree;
    await offer_undo(
      this.#toasts,
      _('“{name}” removed', { name: source.label }),
      this.#reader.library.remove(source),
    );
  }

  async #copy_address(): Promise<void> {
    const { source } = this.tree;
    if (!(source instanceof Feed)) return;
    this.get_clipboard().set(source.url);
    await show_toast(this.#toasts, _('Address copied'));
  }

  #show_progress(): void {
    const { refresh } = this.#reader;
    const { progress, status, bar } = this.#ui;
    progress.set_visible(refresh !== null);
    if (!refresh) return;
    const { done, total, fraction } = refresh;
    status.set_text(ngettext('{done} of {total} feed', '{done} of {total} feeds', total, { done, total }));
    bar.set_fraction(fraction);
  }
}
