import { _, add_css, add_icons, Dialogs, G, Gio, GLib, Gtk, load_ui, property, sigc } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import icon from './disk-usage-symbolic.svg';
import { FileTable } from './file-table.js';
import { scan } from './scan.js';
import { settings } from './settings.js';
import style from './style.css';
import { Tally } from './tally.js';
import window_ui from './window.ui';

add_css(style);
add_icons({ 'disk-usage-symbolic': icon });

/** Below this width, in pixels, the folder column goes. */
const NARROW = 500;

/** How often a scan's new files are shown, in milliseconds. */
const INTERVAL = 250;

export class DiskUsage extends Adw.ApplicationWindow {
  @property(Boolean) accessor scanning = false;
  readonly ui = load_ui(this, window_ui, { FileTable });
  private tally: Tally | undefined;

  constructor() {
    super();
    const actions = new Gtk.ActionGroup('view');
    settings.bind('dark', actions.add_toggle('dark'), 'active');
    this.insert_action_group('view', actions);
    settings.watch('dark', sigc.track_obj(set_dark, this));
    this.ui.search.set_key_capture_widget(this);
  }

  /** Scans `folder`, in place of any scan that is running. */
  async open_file(folder: Gio.File): Promise<void> {
    this.cancel();
    const [cancellable, tally] = [this.get_cancellable(), (this.tally = new Tally())];
    const show = (): boolean => {
      if (tally !== this.tally) return false;
      this.ui.table.append_items(tally.take());
      this.ui.summary.set_text(tally.describe(cancellable.is_cancelled()));
      return true;
    };
    this.ui.heading.set_subtitle(short_name(folder));
    this.ui.table.set_items([]);
    this.ui.pages.set_visible_child(this.ui.results);
    this.scanning = show();

    const timer = G.timeout_signal.connect(sigc.track_obj(show, this), INTERVAL);
    try {
      await scan(folder, cancellable, tally);
    } catch (error) {
      if (!(error instanceof GLib.Error)) throw error;
      if (!cancellable.is_cancelled()) this.show_failure(error.message);
    } finally {
      // The timer has ended if the window is closed, or another scan has begun.
      if (timer.connected() && show()) this.scanning = false;
      timer.disconnect();
    }
  }

  cancel(): void {
    this.get_cancellable().cancel();
  }

  async choose_folder(): Promise<void> {
    const last = settings.get('last_folder');
    const folder = await Dialogs.select_folder(this, { folder: last ? Gio.File.new_for_uri(last) : null });
    if (!folder) return;
    settings.set('last_folder', folder.get_uri());
    await this.open_file(folder);
  }

  apply_search(): void {
    this.ui.table.search(this.ui.search.text);
  }

  // libadwaita has breakpoints only from 1.4. A widget must not be hidden while sizes are being given out.
  override vfunc_size_allocate(width: number, height: number, baseline: number): void {
    super.vfunc_size_allocate(width, height, baseline);
    const [column, is_wide] = [this.ui.table.get_column('folder'), width >= NARROW];
    if (column.visible !== is_wide)
      G.idle_signal.connect(sigc.track_obj(() => column.set_visible(is_wide), this));
  }

  private show_failure(reason: string): void {
    this.ui.status.set_title(_('This Folder Cannot Be Read'));
    this.ui.status.set_description(GLib.markup_escape_text(reason, -1));
    this.ui.pages.set_visible_child(this.ui.status);
  }
}

/** As a shell writes it, with a tilde for the user's home. */
function short_name(folder: Gio.File): string {
  const [name, home] = [folder.get_parse_name(), Gio.File.new_for_path(GLib.get_home_dir()).get_parse_name()];
  return name.startsWith(`${home}/`) ? `~${name.slice(home.length)}` : name;
}

function set_dark(dark: boolean): void {
  Adw.StyleManager.get_default().set_color_scheme(
    dark ? Adw.ColorScheme.FORCE_DARK : Adw.ColorScheme.DEFAULT,
  );
}
