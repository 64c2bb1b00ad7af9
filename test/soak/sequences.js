import fc from 'fast-check';
import System from 'system';
import { G, Gtk, sigc } from 'xfc-gjs';
import { assert_freed, equal, test } from 'xfc-gjs/testing';

const STEPS = 400;

/** How deep steps may lie inside the slots and dialogs of other steps. */
const DEPTH = 4;

/** What the framework answers to a step that makes no sense. Any other error fails the test. */
const REFUSAL = /is disposed|already has a parent|inside itself|is not a child|is full|cannot block/;

const WIDGETS = [
  () => new Gtk.HBox(),
  () => new Gtk.VBox(true, 2),
  () => new Gtk.Table(2, 2),
  () => new Gtk.Frame(),
  () => new Gtk.Notebook(),
  () => new Gtk.ScrolledWindow(),
  () => new Gtk.Button('Button'),
  () => new Gtk.ToggleButton('Toggle'),
  () => new Gtk.CheckButton('Check'),
  () => new Gtk.Label({ label: 'A text that wraps', wrap: true }),
  () => new Gtk.Entry(),
];

const is_box = (widget) => widget instanceof Gtk.HBox || widget instanceof Gtk.VBox;
const is_table = (widget) => widget instanceof Gtk.Table;
const is_bin = (widget) =>
  [Gtk.Frame, Gtk.Notebook, Gtk.ScrolledWindow].some((type) => widget instanceof type);
const is_button = (widget) => widget instanceof Gtk.Button || widget instanceof Gtk.CheckButton;

const has_hidden_focus = (widget) => widget.get_root()?.get_focus()?.is_visible() === false;

// GTK 4.18 alone warns when a window with a wrapping label must grow before the X server has answered its last resize.
const scrolled = (child) => new Gtk.ScrolledWindow({ child, width_request: 300, height_request: 200 });

/** A program that does one random thing after another, and keeps a record of what it may expect. */
class Monkey {
  widgets = [];
  windows = [];
  connections = [];
  signal = sigc.signal();
  /** How often each widget has emitted `destroy`. */
  destroys = new Map();
  faults = [];
  steps = 0;
  depth = 0;

  constructor(seed) {
    this.numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: STEPS * 12 });
  }

  below = (limit) => (this.numbers.pop() ?? 0) % limit;
  pick = (list) => list[this.below(list.length)];
  flip = () => this.below(2) === 0;

  /** Mostly one that is alive, since little can be done with the others. */
  widget(test = () => true) {
    const any = this.below(10) === 0;
    return this.pick(this.widgets.filter((widget) => test(widget) && (any || !this.destroys.get(widget))));
  }

  note(widget, list = this.widgets) {
    this.destroys.set(widget, 0);
    widget.signal_destroy().connect(() => this.destroys.set(widget, this.destroys.get(widget) + 1));
    list.push(widget);
    return widget;
  }

  /** A new widget, or now and then an old one, which may have a parent. */
  child() {
    return (this.below(4) === 0 && this.widget()) || this.note(this.pick(WIDGETS)());
  }

  step() {
    if (this.depth >= DEPTH || ++this.steps > STEPS) return;
    this.depth++;
    try {
      this[this.pick(Monkey.DEEDS)]();
    } catch (error) {
      if (!REFUSAL.test(error.message)) throw error;
    } finally {
      this.depth--;
    }
  }

  static DEEDS = Object.entries({
    open: 1,
    pack: 6,
    attach: 4,
    add: 2,
    remove: 2,
    reparent: 3,
    hide: 3,
    focus: 2,
    connect: 6,
    disconnect: 1,
    emit: 6,
    dispose: 2,
    ask: 1,
    collect: 1,
  }).flatMap(([deed, weight]) => Array(weight).fill(deed));

  open() {
    if (this.windows.filter((window) => !this.destroys.get(window)).length > 2) return;
    const window = this.note(new Gtk.Window(), this.windows);
    window.add(scrolled(this.note(new Gtk.VBox())));
    window.present();
  }

  pack(child = this.child()) {
    const [box, options] = [this.widget(is_box), [this.flip(), this.flip(), this.below(3)]];
    const side = this.pick(['start', 'end']);
    if (this.flip()) box?.[`pack_${side}`](child, ...options);
    else box?.[`insert_${side}`](child, this.below(4) - 1, ...options);
  }

  attach(child = this.child()) {
    const [left, top] = [this.below(4), this.below(4)];
    const edges = [left, left + 1 + this.below(2), top, top + 1 + this.below(2)];
    this.widget(is_table)?.attach(child, ...edges, this.pick([Gtk.FILL, Gtk.EXPAND | Gtk.FILL]));
  }

  add(child = this.child()) {
    this.widget((bin) => is_bin(bin) && (child.visible || !(bin instanceof Gtk.Notebook)))?.add(child);
  }

  remove() {
    // The parts of a dialog are its own.
    const is_ours = (parent) => this.widgets.includes(parent) && (is_box(parent) || is_table(parent));
    const child = this.widget((widget) => is_ours(widget.get_parent()));
    child?.get_parent().remove(child);
    return child;
  }

  reparent() {
    const child = this.remove();
    if (child) this[this.pick(['pack', 'attach', 'add'])](child);
  }

  // GTK 4.8 alone warns when some pages of a notebook are hidden, and leaks if the focus is hidden twice in a frame.
  hide() {
    const is_safe = (widget) => !(widget.get_parent() instanceof Gtk.Stack) && !has_hidden_focus(widget);
    this.widget(is_safe)?.set_visible(this.flip());
  }

  focus() {
    this.widget()?.grab_focus();
  }

  connect() {
    const [emitter, owner] = [this.widget(), this.widget()];
    if (!emitter || !owner) return;
    const names = ['destroy', 'show', 'hide', ...(is_button(emitter) ? ['clicked', 'clicked'] : [])];
    const source = this.pick([
      this.signal,
      G.idle_signal,
      ...names.map((name) => emitter[`signal_${name}`]()),
    ]);
    const slot = () => {
      if (!connection.connected()) this.faults.push('a slot ran after its connection had ended');
      this.step();
    };
    const connection = source.connect(sigc.track_obj(slot, owner));
    this.connections.push(connection);
  }

  disconnect() {
    this.pick(this.connections)?.[this.pick(['disconnect', 'block', 'unblock'])]();
  }

  emit() {
    const button = this.widget(is_button);
    if (!button || this.below(3) === 0) this.signal.emit();
    else if (button.set_active) button.set_active(!button.get_active());
    else button.emit('clicked');
  }

  dispose() {
    if (this.below(5) > 0) this.widget()?.dispose();
    else this.pick(this.windows)?.[this.pick(['dispose', 'close'])]();
  }

  ask() {
    const dialog = this.note(new Gtk.Dialog('Question', this.pick(this.windows) ?? null), this.windows);
    dialog.add(scrolled(this.note(new Gtk.HBox())));
    dialog.add_button(Gtk.STOCK_BUTTON_OK);
    dialog.signal_response().connect(() => this.step());
    const endings = ['close', 'dispose', 'hide', 'response'];
    let turns = this.below(6);
    const meanwhile = () => {
      if (turns-- > 0) this.step();
      else if (turns < -1) dialog.dispose();
      else if (this.pick(endings) === 'response') dialog.response(Gtk.RESPONSE_OK);
      else dialog[this.pick(endings.slice(0, -1))]();
      return true;
    };
    G.idle_signal.connect(sigc.track_obj(meanwhile, dialog));
    if (this.flip()) dialog.run();
    else dialog.run_async();
  }

  /** Forgets what is disposed, so that there is something to collect. */
  collect() {
    for (const widget of this.widgets) if (this.destroys.get(widget) === 1) this.destroys.delete(widget);
    this.widgets = this.widgets.filter((widget) => this.destroys.has(widget));
    System.gc();
  }

  /** Takes all the steps, from the main loop, where a dialog may block and frames are drawn in between. */
  async play() {
    this.open();
    await new Promise((resolve) =>
      G.idle_signal.connect(() => (this.step(), this.steps < STEPS || (resolve(), false))),
    );
    for (const widget of [...this.windows, ...this.widgets]) widget.dispose();
    equal(this.faults, []);
    equal(
      [...this.destroys.values()].filter((count) => count !== 1),
      [],
      'counts of destroy',
    );
    equal(this.connections.filter((connection) => connection.connected()).length, 0, 'connections');
    return [...this.destroys.keys()];
  }
}

export function soak_sequences(count) {
  for (let seed = 1; seed <= count; seed++)
    test(`the random sequence ${seed} leaves nothing behind`, () =>
      assert_freed(() => new Monkey(seed).play()));
}
