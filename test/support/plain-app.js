// A small application in plain GJS, laid out as GNOME Builder does. Its counter is in docs/moving-from-gjs.md.

const list = (prefix, ...files) => `<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="${prefix}">
    ${files.join('\n    ')}
  </gresource>
</gresources>`;

export const PLAIN_APP = {
  'meson.build': "project('notes', version: '1.2.0')\nsubdir('src')\nsubdir('po')",
  'po/meson.build': "import('i18n').gettext('notes')",
  'po/LINGUAS': 'de\n',
  'po/de.po': `msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\n"

msgid "Again"
msgstr "Nochmal"

msgid "Help"
msgstr "Hilfe"

msgid "Notes"
msgstr "Notizen"
`,

  'data/org.example.Notes.data.gresource.xml': list(
    '/org/example/Notes',
    '<file preprocess="xml-stripblanks">window.ui</file>',
    '<file>counter.ui</file>',
    '<file>help.ui</file>',
    '<file compressed="true">style.css</file>',
    '<file alias="icons/scalable/actions/notes-pen-symbolic.svg">pen.svg</file>',
  ),
  'data/style.css': '.wide { min-width: 300px; }',
  'data/pen.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"/>',
  'data/help.blp': 'using Gtk 4.0;\nLabel help {\n  label: _("Help");\n}\n',

  'src/org.example.Notes.src.gresource.xml': list(
    '/org/example/Notes/js',
    '<file>main.js</file>',
    '<file>window.js</file>',
    '<file>counter.js</file>',
  ),
  'src/counter.ui': `<interface><template class="NotesCounter" parent="GtkBox">
  <child><object class="GtkButton" id="button"><signal name="clicked" handler="step"/></object></child>
</template></interface>`,
  'src/window.ui': `<interface><template class="NotesWindow" parent="AdwApplicationWindow">
  <property name="title" translatable="yes">Notes</property>
  <signal name="notify::title" handler="retitled"/>
  <property name="content"><object class="NotesCounter" id="counter">
    <property name="count">4</property>
    <style><class name="wide"/></style>
  </object></property>
</template></interface>`,
  'src/window.js': `import Adw from 'gi://Adw';
import GLib from 'gi://GLib';
import GObject from 'gi://GObject';
import 'resource:///org/example/Notes/js/counter.js';

export const NotesWindow = GObject.registerClass({
  GTypeName: 'NotesWindow',
  Template: GLib.uri_resolve_relative(import.meta.url, '../window.ui', GLib.UriFlags.NONE),
  Children: ['counter'],
}, class NotesWindow extends Adw.ApplicationWindow {
  _init(application = null) {
    this.log = [];
    super._init({ application });
  }

  retitled(window) {
    if (!window.title) this.log.push('retitled');
  }

  on_show() {
    super.vfunc_show();
    this.log.push('shown');
  }
});`,
  'src/main.js': `import Adw from 'gi://Adw?version=1';
import Gio from 'gi://Gio';
import GObject from 'gi://GObject';
import Gtk from 'gi://Gtk';
import { NotesWindow } from './window.js';

pkg.initGettext();
pkg.initFormat();

function describe(window) {
  const { counter, title } = window;
  const button = counter.get_first_child();
  button.emit('clicked');
  window.title = '';
  const help = Gtk.Builder.new_from_resource('/org/example/Notes/help.ui').get_object('help');
  const [width] = counter.measure(Gtk.Orientation.HORIZONTAL, -1);
  const has_icon = Gtk.IconTheme.get_for_display(window.get_display()).has_icon('notes-pen-symbolic');
  return [pkg.version, title, '%d'.format(counter.count), button.label, help.label, width, has_icon, window.log.join()];
}

const NotesApplication = GObject.registerClass(class NotesApplication extends Adw.Application {
  constructor() {
    super({ application_id: pkg.name, flags: Gio.ApplicationFlags.NON_UNIQUE });
  }

  vfunc_activate() {
    const window = new NotesWindow(this);
    window.present();
    Promise.resolve().then(() => {
      print(...describe(window));
      window.close();
    });
  }
});

export function main(argv) {
  const application = new NotesApplication();
  return application.runAsync?.(argv) ?? application.run(argv);
}`,
};
