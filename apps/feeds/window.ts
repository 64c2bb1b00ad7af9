import { _, add_css, add_icons, Dialogs, type Gio, Gtk, load_ui, sigc } from 'xfc-gjs';
import { Adw, show_toast } from 'xfc-gjs/adw';
import { add_window_actions } from './actions.js';
import { FeedsApplication } from './application.js';
import app_icon from './data/icons/hicolor/scalable/apps/org.example.Feeds.svg';
import feed_icon from './icons/feed-symbolic.svg';
import link_icon from './icons/open-link-symbolic.svg';
import { web_url } from './model/address.js';
import { message_of } from './model/problem.js';
import { ID, settings } from './model/settings.js';
import style from './style.css';
import { AddPopover } from './views/add-popover.js';
import { Banner } from './views/banner.js';
import { EntryPane } from './views/entry-pane.js';
import { import_file } from './views/opml-files.js';
import { ReadingPane } from './views/reading-pane.js';
import { Sidebar } from './views/sidebar.js';
import window_ui from './window.ui';

add_css(style);
add_icons({ 'feed-symbolic': feed_icon, 'open-link-symbolic': link_icon, [ID]: app_icon });

export class FeedsWindow extends Adw.ApplicationWindow {
  readonly #ui = load_ui(this, window_ui, { AddPopover, Banner });
  readonly reader = FeedsApplication.get().reader;
  readonly toasts = this.#ui.toasts;
  readonly sidebar = new Sidebar(this.reader, this.toasts);
  readonly entries = new EntryPane(this.reader);
  readonly #reading = new ReadingPane(this.reader.archive);

  constructor() {
    super();
    const { reader, sidebar, entries } = this;
    const { header, outer, inner, popover, unsaved } = this.#ui;
    outer.set_start_child(sidebar);
    inner.set_start_child(entries);
    inner.set_end_child(this.#reading);
    header.pack_end(add_window_actions(this));
    settings.bind('width', this, 'default_width');
    settings.bind('height', this, 'default_height');

    popover.entered_signal.connect((address) => this.#add_feed(address));
    sidebar.tree.signal_selection_changed().connect(() => this.#show_library());
    entries.list.signal_selection_changed().connect(() => this.#read_entry());
    entries.list.signal_activate().connect(() => this.open_link());
    this.signal_files_dropped().connect((files) => Promise.all(files.map((file) => this.#take_drop(file))));
    this.set_close_check(() => this.#may_close());

    reader.changed_signal.connect(sigc.mem_fun(this, this.#show_state));
    reader.library.arranged_signal.connect(sigc.mem_fun(this, this.#show_library));
    reader.store.saved_signal.connect(
      sigc.track_obj(() => unsaved.tell(_('Your changes are not saved'), reader.store.problem), this),
    );
    this.start_task(() => this.#show_library());
  }

  protected async try_again(): Promise<void> {
    await this.reader.open();
  }

  ask_for_feed(): void {
    this.#ui.add.popup();
  }

  async open_link(): Promise<void> {
    await this.#reading.open_link().catch((error: unknown) => show_toast(this.toasts, message_of(error)));
  }

  #show_state(): void {
    const { is_open, problem, library } = this.reader;
    const { pages, blank, unreadable, reason, welcome, outer, add } = this.#ui;
    add.set_sensitive(is_open);
    reason.set_text(problem ?? '');

    let page: Gtk.Widget = problem ? unreadable : blank;
    if (is_open) page = library.root.children.length > 0 ? outer : welcome;
    if (page === pages.visible_child) return;
    pages.set_visible_child(page);
    if (page === outer) this.sidebar.tree.grab_focus();
    else page.child_focus(Gtk.DirectionType.TAB_FORWARD);
  }

  async #show_library(): Promise<void> {
    this.#show_state();
    await this.entries.show_source(this.sidebar.tree.source);
  }

  async #read_entry(): Promise<void> {
    this.reader.library.mark(this.entries.list.get_selected(), true);
    await this.#reading.show_entry(this.entries.list.entry);
  }

  async #add_feed(address: string): Promise<void> {
    const { tree } = this.sidebar;
    const { feed, is_new } = await this.reader.add_feed(address, tree.source);
    tree.set_selected([feed]);
    if (!is_new) await show_toast(this.toasts, _('“{name}” is there already', { name: feed.label }));
  }

  /** A link from a browser is taken for a feed. */
  async #take_drop(file: Gio.File): Promise<void> {
    if (!this.reader.is_open) return;
    await (web_url(file.get_uri()) ? this.#add_feed(file.get_uri()) : import_file(this, file));
  }

  async #may_close(): Promise<boolean> {
    const { store } = this.reader;
    await store.flush();
    if (!store.problem) return true;
    const answer = await Dialogs.message(this, {
      text: _('Close Without Saving?'),
      detail: store.problem,
      buttons: { stay: Gtk.StockId.CANCEL, close: _('Close _Anyway') },
      destructive: 'close',
    });
    return answer === 'close';
  }
}
