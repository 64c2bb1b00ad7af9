// As a chooser dialog ends, GTK 4.8 looks for its template in the object's own class, and a subclass has none.
import Gtk from 'gi://Gtk?version=4.0';
import { on_construction } from '../../object/derivable.js';
import { class_of, is_derived, per_class } from '../../object/reflection.js';
import { needs_workaround } from '../../object/workarounds.js';

const give_template = per_class((dialog: Gtk.Widget) => {
  const klass = class_of(dialog);
  if (is_derived(dialog) && !Object.hasOwn(klass, Reflect.get(Gtk, 'template') as symbol))
    Gtk.Widget.set_template.call(klass, new TextEncoder().encode('<interface/>'));
  return true;
});

/** Gives each subclass of the file and font chooser dialogs an empty template, where GTK needs one. */
export function mend_chooser_subclasses(): void {
  if (!needs_workaround('chooser-subclass')) return;
  for (const name of ['GtkFileChooserDialog', 'GtkFontChooserDialog'])
    on_construction(name, { after: give_template });
}
