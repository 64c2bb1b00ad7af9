import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { derivable, is_properties } from '../../object/derivable.js';
import type { SignalProxy } from '../../object/proxies.js';
import { declare_signals } from '../../object/registration.js';
import { set_type_name } from '../../object/type-names.js';
import { track_obj } from '../../sigc/slot.js';
import type { Button } from './button.js';
import {
  DIALOG_DESTROY_WITH_PARENT,
  DIALOG_NO_SEPARATOR,
  RESPONSE_DELETE_EVENT,
  RESPONSE_NONE,
} from '../toolkit/constants.js';
import { direct_children } from '../toolkit/widget-calls.js';
import {
  make_button,
  pairs_of,
  require_response_id,
  stock_pair,
  type ButtonList,
  type Caption,
} from './dialog-buttons.js';
import { ownership_properties } from './dialog-owner.js';
import { block_for_response, require_idle } from './dialog-run.js';
import { HBox } from '../layout/hbox.js';
import { HSeparator } from '../layout/hseparator.js';
import { with_owner_held } from '../toolkit/internal-parts.js';
import { require_alive, require_type } from '../toolkit/misuse.js';
import { StockId } from './stock-id.js';
import { VBox } from '../layout/vbox.js';

const response_ids = new Attachment<number>();

/**
 * A window that asks for a response. It has a client area above a row of buttons.
 *
 * @example
 * const dialog = new Gtk.Dialog('Delete the file?', this);
 * dialog.add_button(Gtk.STOCK_BUTTON_NO);
 * dialog.add_button(Gtk.STOCK_BUTTON_YES);
 * const confirmed = (await dialog.run_async()) === Gtk.RESPONSE_YES;
 * dialog.dispose();
 */
export class Dialog extends derivable(Gtk.Window) {
  static {
    set_type_name(this, 'XfcDialog');
    declare_signals(this, { response: [GObject.TYPE_INT] });
  }

  /** The user pressed a button or closed the dialog, or the program called `response()`. */
  declare signal_response: () => SignalProxy<(response_id: number) => void>;
  /** The virtual handler of `signal_response()`. */
  on_response?(response_id: number): void;

  readonly #client_area = new VBox();
  readonly #action_area = new HBox({ homogeneous: true, spacing: 6, halign: Gtk.Align.END });
  #separator: HSeparator | undefined;
  #running = false;
  /** The response that is being emitted. A slot that hides the dialog then must not turn it into none. */
  #responding: number = RESPONSE_NONE;

  constructor(properties?: Partial<Gtk.Window.ConstructorProps>);
  /** @param flags `Gtk.DIALOG_…`, joined by `|`. Without any, the dialog is disposed with its parent. */
  constructor(title: string, parent?: Gtk.Window | null, flags?: number);
  constructor(title: string, parent: Gtk.Window | null, flags: number, ...buttons: ButtonList);
  constructor(
    first: unknown = {},
    parent: Gtk.Window | null = null,
    flags: number = DIALOG_DESTROY_WITH_PARENT,
    ...buttons: unknown[]
  ) {
    const pairs = pairs_of(buttons);
    const properties = is_properties(first) ? first : window_properties(first, parent, flags);
    super({ accessible_role: Gtk.AccessibleRole.DIALOG, destroy_with_parent: true, ...properties });

    this.#action_area.set_border_width(10);
    this.#client_area.pack_end(this.#action_area, false);
    if (!(flags & DIALOG_NO_SEPARATOR))
      this.#client_area.pack_end((this.#separator = new HSeparator()), false);
    Dialog.#keep_client_area(this);
    this.connect('notify::child', Dialog.#on_child_changed);
    for (const pair of pairs) this.#add_button(...pair);

    const shortcuts = new Gtk.ShortcutController();
    shortcuts.add_shortcut(
      Gtk.Shortcut.new(Gtk.ShortcutTrigger.parse_string('Escape'), Gtk.NamedAction.new('window.close')),
    );
    this.add_controller(shortcuts);
  }

  /** The box for the dialog's contents. The separator and the action area are packed at its end. */
  client_area(): VBox {
    return this.#client_area;
  }

  /** The row of buttons. */
  action_area(): HBox {
    return this.#action_area;
  }

  /** Shows or removes the line above the buttons. */
  set_has_separator(setting: boolean): void {
    require_type('The setting', setting, 'boolean');
    this.#separator?.dispose();
    this.#separator = setting ? new HSeparator() : undefined;
    if (this.#separator) this.#client_area.insert_end(this.#separator, 1, false);
  }

  get_has_separator(): boolean {
    return this.#separator !== undefined;
  }

  /** Packs `child` into the client area. */
  override add(child: Gtk.Widget): void {
    this.#client_area.pack_start(child);
  }

  /** Adds a button that gives `response_id`. An underscore in a text marks its mnemonic. */
  add_button(caption: Caption, response_id: number): Button;
  /** @param stock_button a `Gtk.STOCK_BUTTON_…`, which gives the response of the same name */
  add_button(stock_button: number): Button;
  add_button(first: Caption | number, response_id?: number): Button {
    if (first instanceof StockId && response_id === undefined)
      throw new TypeError(
        'add_button() needs a response id after a Gtk.StockId. Or give it a Gtk.STOCK_BUTTON_…, which has its own.',
      );
    const pair = typeof first === 'number' ? stock_pair(first) : pairs_of([first, response_id])[0]!;
    return this.#add_button(...pair);
  }

  /** Adds a button for each pair of a caption and a response id. */
  add_buttons(...buttons: ButtonList): void {
    for (const pair of pairs_of(buttons)) this.#add_button(...pair);
  }

  /** Makes Enter press the last button that gives `response_id`. */
  set_default_response(response_id: number): void {
    this.#buttons_for(response_id).at(-1)?.grab_default();
  }

  /** Enables or disables each button that gives `response_id`. */
  set_response_sensitive(response_id: number, sensitive: boolean): void {
    for (const button of this.#buttons_for(response_id)) button.set_sensitive(sensitive);
  }

  /** Emits `response`, which also ends a `run()`. */
  response(response_id: number): void {
    require_response_id(response_id);
    const outer = this.#responding;
    this.#responding = response_id;
    GObject.signal_emit_by_name(this, 'response', response_id);
    this.#responding = outer;
  }

  /**
   * Shows the dialog as a modal one and blocks until it has a response. It stays on screen after that.
   * After an `await` this throws: use `run_async()` there.
   */
  run(): number {
    return block_for_response(
      () => this.#require_idle(),
      (answer) => this.#start(answer),
    );
  }

  /** As `run()`, but without blocking. */
  run_async(): Promise<number> {
    this.#require_idle();
    return new Promise((resolve) => this.#start(resolve));
  }

  // As the default handler, this runs only if no slot or virtual handler has refused the request.
  override vfunc_close_request(): boolean {
    const stays = this.#running;
    this.response(RESPONSE_DELETE_EVENT);
    return stays || super.vfunc_close_request();
  }

  // GTK would focus the first button, and Enter would then press that one and not the default.
  override vfunc_map(): void {
    super.vfunc_map();
    if (with_owner_held(this.get_focus())) return;
    this.child_focus(Gtk.DirectionType.TAB_FORWARD);
    const focus = with_owner_held(this.get_focus());
    if (focus instanceof Gtk.Label) focus.select_region(0, 0);
    if (focus instanceof Gtk.Label || focus?.is_ancestor(this.#action_area))
      this.get_default_widget()?.grab_focus();
  }

  static #on_child_changed(dialog: Dialog): void {
    if (dialog.get_child() && dialog.get_child() !== dialog.#client_area) Dialog.#keep_client_area(dialog);
  }

  /** A child from `set_child()` or a UI file would take the place of the buttons. It goes above them instead. */
  static #keep_client_area(dialog: Dialog): void {
    const child = dialog.get_child();
    dialog.set_child(dialog.#client_area);
    if (child) dialog.add(child);
  }

  #add_button(caption: Caption, response_id: number): Button {
    const button = make_button(caption);
    this.#action_area.pack_start(button, false);
    response_ids.set(button, response_id);
    button.signal_clicked().connect(track_obj(() => this.response(response_id), this));
    return button;
  }

  #buttons_for(response_id: number): Gtk.Widget[] {
    require_alive(this);
    const buttons = direct_children(this.#action_area).filter(
      (button) => response_ids.get(button) === response_id,
    );
    if (buttons.length === 0)
      throw new RangeError(
        `No button of this dialog gives the response ${response_id}. Add the button first.`,
      );
    return buttons;
  }

  #require_idle(): void {
    require_alive(this);
    require_idle(this.#running);
  }

  /** Shows the dialog and arranges for one call of `answer`. Returns the function that makes that call. */
  #start(answer: (response_id: number) => void): (response_id: number) => void {
    const was_modal = this.get_modal();
    let open = true;
    const finish = (response_id: number): void => {
      if (!open) return;
      open = this.#running = false;
      for (const connection of connections) connection.disconnect();
      this.set_modal(was_modal);
      answer(response_id);
    };
    const give_up = (): void => finish(this.#responding);
    const connections = [
      this.signal_response().connect(finish),
      this.signal_hide().connect(give_up),
      this.signal_destroy().connect(give_up),
    ];

    this.#running = true;
    this.set_modal(true);
    this.present();
    return finish;
  }
}

function window_properties(
  title: unknown,
  parent: Gtk.Window | null,
  flags: number,
): Partial<Gtk.Window.ConstructorProps> {
  require_type('The title', title, 'string');
  return { title: title as string, ...ownership_properties(parent, flags) };
}
