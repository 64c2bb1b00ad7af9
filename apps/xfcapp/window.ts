import { _, Application, Dialogs, G, GLib, Gtk, sigc, type Gio } from 'xfc-gjs';
import { CursorLabel } from './cursor-label.js';
import { EditActions } from './edit-actions.js';
import { Editor } from './editor.js';
import { FileCommands } from './file-commands.js';
import type { FindBar } from './find-bar.js';
import { INFO } from './info.js';
import { Notices } from './notices.js';
import { show_recent_files } from './recent-files.js';
import { Safeguard } from './safeguard.js';
import { add_search } from './search-actions.js';
import { settings } from './settings.js';
import { Statusbar } from './statusbar.js';
import description from './ui.xml';

const TOOLBAR_STYLES = {
  icons: Gtk.TOOLBAR_ICONS,
  text: Gtk.TOOLBAR_TEXT,
  both: Gtk.TOOLBAR_BOTH,
  'both-horiz': Gtk.TOOLBAR_BOTH_HORIZ,
};

const windows = new Set<XfcApp>();

export class XfcApp extends Gtk.Window {
  readonly ui = new Gtk.UIManager();
  readonly editor = new Editor();
  readonly statusbar = new Statusbar();
  readonly notices = new Notices();
  readonly files: FileCommands = new FileCommands(this, this.editor, this.statusbar, (file) =>
    XfcApp.holding(file, this),
  );
  private readonly edit_actions = new EditActions(this.editor);
  private readonly text_area = new Gtk.VBox();
  private readonly safeguard = new Safeguard(this.editor, this.notices);

  static all(): XfcApp[] {
    return [...windows];
  }

  /** The window that has `file`. */
  static holding(file: Gio.File, except?: XfcApp): XfcApp | undefined {
    return XfcApp.all().find((window) => window !== except && window.files.has(file));
  }

  constructor() {
    super({
      default_width: settings.get('window_width'),
      default_height: settings.get('window_height'),
      maximized: settings.get('window_maximized'),
    });
    for (const group of [this.make_file_actions(), this.edit_actions.group, this.make_other_actions()])
      this.ui.insert_action_group(group);
    this.ui.add_ui_from_string(description);
    this.ui.attach_context_menu('/ContextMenu', this.editor);
    this.ui.show_hints_in(this.statusbar);

    this.text_area.pack_start(this.notices, false);
    this.text_area.pack_start(new Gtk.ScrolledWindow({ child: this.editor }));
    const bottom = new Gtk.HBox();
    bottom.pack_start(this.statusbar);
    bottom.pack_start(new CursorLabel(this.editor), false);

    const box = new Gtk.VBox();
    box.pack_start(this.ui.get_widget('/MenuBar'), false);
    box.pack_start(this.ui.get_widget('/ToolBar'), false);
    box.pack_start(new Gtk.HSeparator(), false);
    box.pack_start(this.text_area);
    box.pack_start(new Gtk.HSeparator(), false);
    box.pack_start(bottom, false);
    this.add(box);

    this.follow_settings();
    this.set_close_check(() => this.may_close());
    // At a signal or a logout nobody is asked, and the exit waits for this promise.
    this.signal_destroy().connect(() => this.safeguard.finish());
    this.signal_files_dropped().connect((files) => this.open_dropped(files));
    this.after_first_frame(() => this.complete_menus());
    this.editor.state_signal.connect(() => this.describe_document());
    this.editor.state_signal.emit();
    this.editor.update_property([Gtk.AccessibleProperty.LABEL], [_('Text')]);
    this.editor.grab_focus();
    windows.add(this);
  }

  /** The application calls this with a file from the command line. */
  open_file(file: Gio.File): Promise<void> {
    return this.files.open(file);
  }

  /** Whether there is neither a file nor a text. */
  is_blank(): boolean {
    return !this.editor.document.file && !this.editor.document.is_modified();
  }

  override on_destroy(): void {
    windows.delete(this);
    if (this.default_width > 0) settings.set('window_width', this.default_width);
    if (this.default_height > 0) settings.set('window_height', this.default_height);
    settings.set('window_maximized', this.maximized);
  }

  /** The first file opens here, as from the File menu, and each other in a window of its own. */
  private open_dropped([first, ...others]: Gio.File[]): Promise<void> {
    const opened = this.files.open(first, { must_exist: true });
    for (const file of others) Application.get().open_window(file);
    return opened;
  }

  private async may_close(): Promise<boolean> {
    const may_close = await this.files.may_close();
    if (may_close) this.safeguard.discard();
    return may_close;
  }

  /** Does `work` when the window has been drawn, before it gets another key or click. */
  private after_first_frame(work: () => void): void {
    const slot = sigc.track_obj(work, this);
    const mapped = this.signal_map().connect(() => {
      mapped.disconnect();
      const go_on = (): void => {
        painted.disconnect();
        GLib.idle_add(GLib.PRIORITY_HIGH, () => (slot(), GLib.SOURCE_REMOVE));
      };
      const painted = this.get_frame_clock()!.signal_after_paint().connect(sigc.track_obj(go_on, this));
    });
  }

  /** These items are out of sight at the start, so the first frame need not wait for them. */
  private complete_menus(): void {
    add_search(this.ui, () => this.make_find_bar());
    const open = (file: Gio.File): Promise<void> => this.files.open(file, { must_exist: true });
    G.idle_signal.connect(sigc.track_obj(() => show_recent_files(this.ui, this, open), this));
  }

  private async make_find_bar(): Promise<FindBar> {
    const { FindBar } = await import('./find-bar.js');
    const bar = new FindBar(this.editor);
    this.edit_actions.serve(bar.find_entry);
    this.edit_actions.serve(bar.replace_entry);
    bar.replaced_signal.connect(() => this.edit_actions.note_replacement());
    this.text_area.pack_start(bar, false);
    return bar;
  }

  private make_file_actions(): Gtk.ActionGroup {
    const group = new Gtk.ActionGroup('File');
    const { NEW, OPEN, SAVE_AS } = Gtk.StockId;
    add(group, 'New', NEW, _('Start a new text'), () => this.files.start_new());
    add(group, 'Open', OPEN, _('Open a file'), () => this.files.open());
    add(group, 'SaveAs', SAVE_AS, _('Save the text under another name'), () => this.files.save_as());
    this.files.busy_signal.connect((busy) => group.set_sensitive(!busy));
    return group;
  }

  private make_other_actions(): Gtk.ActionGroup {
    const group = new Gtk.ActionGroup('Other');
    group.add('File', _('_File'));
    group.add('Edit', _('_Edit'));
    group.add('Help', _('_Help'));
    const { SAVE, QUIT, PREFERENCES, ABOUT } = Gtk.StockId;
    add(group, 'Save', SAVE, _('Save the text'), () => this.files.save());
    add(group, 'Quit', QUIT, _('Close all windows'), () => Application.get().close_windows());
    add(group, 'Preferences', PREFERENCES, _('Change how the window looks'), () => this.show_preferences());
    add(group, 'About', ABOUT, _('Show the version and the licence'), () => this.show_about());
    return group;
  }

  private follow_settings(): void {
    const toolbar = this.ui.get_widget('/ToolBar', Gtk.Toolbar);
    settings.watch(
      'toolbar_style',
      sigc.track_obj((style) => toolbar.set_style(TOOLBAR_STYLES[style]), this),
    );
    settings.watch('progress_side', sigc.mem_fun(this.statusbar, this.statusbar.set_progress_side));
    settings.watch('wrap', sigc.mem_fun(this, this.set_wrapping));
  }

  private set_wrapping(wrap: boolean): void {
    this.editor.set_wrap_mode(wrap ? Gtk.WrapMode.WORD_CHAR : Gtk.WrapMode.NONE);
  }

  private describe_document(): void {
    const { document } = this.editor;
    const [{ name }, is_modified] = [document, document.is_modified()];
    this.set_title(`${is_modified ? '*' : ''}${name}`);
    this.set_unsaved_work(is_modified ? _('“{name}” is not saved.', { name }) : null);
    this.statusbar.describe(document.get_line_count(), document.format);
  }

  private async show_preferences(): Promise<void> {
    const { Preferences } = await import('./preferences.js');
    const dialog = new Preferences(this);
    await dialog.run_async();
    dialog.dispose();
  }

  private show_about(): Promise<void> {
    return Dialogs.about(this, {
      program_name: INFO.name,
      version: INFO.version,
      comments: INFO.summary,
      logo_icon_name: INFO.id,
      license_type: Gtk.License.MIT_X11,
    });
  }
}

function add(
  group: Gtk.ActionGroup,
  name: string,
  item: Gtk.StockId,
  hint: string,
  slot: () => unknown,
): void {
  group.add(name, null, item, undefined, hint).signal_activate().connect(slot);
}
