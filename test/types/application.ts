// Each line that ends in an error code must fail with that code, and no other line may fail.
import { add_actions, add_options, Application, Gtk, Notification, type Gio } from 'xfc-gjs';
import { Adw, Application as AdwaitaApplication, show_about, show_preferences } from 'xfc-gjs/adw';

class Reader extends AdwaitaApplication {
  readonly actions = add_actions(this, {
    show: { parameter: 'i', activate: (number) => number.toFixed() },
    refresh: { activate: () => this.close_windows() },
  });
  override vfunc_open(files: Gio.File[], hint: string): void {
    super.vfunc_open(files, hint);
  }
}

// As programs gave get() the type of their own class.
class Older extends Application {
  readonly name = 'older';
  static override get(): Older {
    return super.get() as Older;
  }
  override vfunc_open(files: Gio.File[]): void {
    super.vfunc_open(files.slice(0, 1));
  }
  override open_window(file?: Gio.File): Gtk.Window {
    return super.open_window(file);
  }
}

const reader = Reader.get();
export const adwaita: Adw.Application = reader;
export const plain: Application = reader;
export const older: string = Older.get().name;
export const manager = Application.get().style_manager; // TS2339
Reader.launch(Adw.ApplicationWindow, { id: 'org.example.Reader' });
Reader.launch(Gtk.Label, { id: 'org.example.Reader' }); // TS2345

add_options(
  reader,
  {
    quiet: { help: '' },
    name: { help: '', type: 'string' },
    count: { help: '', type: 'integer' },
    inputs: { help: '', type: 'file', many: true },
    order: { help: '', choices: ['date', 'title'] },
  },
  (values, { folder }) => {
    values.quiet satisfies boolean;
    values.count satisfies number | undefined;
    [...values.inputs, folder] satisfies Gio.File[];
    values.order satisfies 'date' | 'title' | undefined;
    values.name.toUpperCase(); // TS18048
    print(values.nmae); // TS2339
    print(values.order === 'size'); // TS2367
  },
);
add_options(reader, { a: { help: '', type: 'text' } }, () => {}); // TS2322
add_options(reader, { a: { type: 'string' } }, () => {}); // TS2741
add_options(reader, { a: { help: '' } }, () => 'done'); // TS2322
add_options(reader, { a: { help: '' } }, async () => 1); // TS2322

const note = new Notification({ title: 'New' });
note.set_default_action(reader.actions.show, 1).add_button('Again', reader.actions.refresh).send();
note.set_default_action(reader.actions.show); // TS2345
note.set_default_action(reader.actions.show, 'one'); // TS2345
note.add_button('Again', reader.actions.refresh, 1); // TS2345
note.add_button('Again', 'app.refresh'); // TS2345
new Notification({ body: 'New' }); // TS2345
new Notification({ title: 'New', priority: 'top' }); // TS2322

declare const window: Gtk.Window;
void show_about(window, { version: '1.0', developers: ['Us'] });
void show_about(window, { verison: '1.0' }); // TS2561
void show_preferences(window, new Gtk.Box()); // TS2379
