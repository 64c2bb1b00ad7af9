import { _, Application, Dialogs, Gtk, sigc, type Gio } from 'xfc-gjs';
import { make_edit_actions } from './edit-actions.js';
import { Editor } from './editor.js';
import { FileCommands } from './file-commands.js';
import { INFO } from './info.js';
import { Preferences } from './preferences.js';
import { settings } from './settings.js';
import { Statusbar } from './statusbar.js';
import description from './ui.xml';

const TOOLBAR_STYLES = {
  icons: Gtk.TOOLBAR_ICONS,
  text: Gtk.TOOLBAR_TEXT,
  both: Gtk.TOOLBAR_BOTH,
  'both-horiz': Gtk.TOOLBAR_BOTH_HORIZ,
};

export class XfcApp extends Gtk.Window {
  readonly ui = new Gtk.UIManager();
  readonly editor = new Editor();
  readonly statusbar = new Statusbar();
  readonly files = new FileCommands(this, this.editor, this.statusbar);

  constructor() {
    super({
      default_width: settings.get('window_width'),
      default_height: settings.get('window_height'),
      maximized: settings.get('window_maximized'),
    });
    for (const group of [this.make_file_actions(), make_edit_actions(this.editor), this.make_other_actions()])
      this.ui.insert_action_group(group);
    this.ui.add_ui_from_string(description);
    this.ui.attach_context_menu('/ContextMenu', this.editor);
    this.ui.show_hints_in(this.statusbar);

    const box = new Gtk.VBox();
    box.pack_start(this.ui.get_widget('/MenuBar'), false);
    box.pack_start(this.ui.get_widget('/ToolBar'), false);
    box.pack_start(new Gtk.HSeparator(), false);
    box.pack_start(new Gtk.ScrolledWindow({ child: this.editor }));
    box.pack_start(new Gtk.HSeparator(), false);
    box.pack_start(this.statusbar, false);
    this.add(box);

    this.follow_settings();
    this.set_close_check(() => this.files.may_close());
    this.editor.state_signal.connect(() => this.describe_document());
    this.editor.state_signal.emit();
    this.editor.update_property([Gtk.AccessibleProperty.LABEL], [_('Text')]);
    this.editor.grab_focus();
  }

  /** The application calls this with a file from the command line. */
  open_file(file: Gio.File): Promise<void> {
    return this.files.open(file);
  }

  override on_destroy(): void {
    if (this.default_width > 0) settings.set('window_width', this.default_width);
    if (this.default_height > 0) settings.set('window_height', this.default_height);
    settings.set('window_maximized', this.maximized);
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
    this.set_title(`${document.is_modified() ? '*' : ''}${document.name}`);
    this.statusbar.describe(document.get_line_count(), document.format);
  }

  private async show_preferences(): Promise<void> {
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
