/** Splits `gi://Gtk?version=4.0` into its name and version. */
export function parse_gi_import(specifier: string): { name: string; version: string | undefined } {
  const [name = '', query] = specifier.slice('gi://'.length).split('?');
  return { name, version: new URLSearchParams(query).get('version') ?? undefined };
}

type Packages = [debian: string, fedora: string, arch: string];

const GTK = {
  typelib: ['gir1.2-gtk-4.0', 'gtk4', 'gtk4'],
  gir: ['libgtk-4-dev', 'gtk4-devel', 'gtk4'],
} satisfies Record<string, Packages>;

const BASE = {
  typelib: ['gir1.2-freedesktop', 'gobject-introspection', 'gobject-introspection-runtime'],
  gir: ['libgirepository1.0-dev', 'gobject-introspection-devel', 'gobject-introspection'],
} satisfies Record<string, Packages>;

const PROVIDERS: [modules: RegExp, packages: typeof GTK][] = [
  [/^G[tds]k-4\.0$/, GTK],
  [/^(GLib|GObject|Gio|GModule|cairo|freetype2)-/, BASE],
  [
    /^GtkSource-5$/,
    {
      typelib: ['gir1.2-gtksource-5', 'gtksourceview5', 'gtksourceview5'],
      gir: ['libgtksourceview-5-dev', 'gtksourceview5-devel', 'gtksourceview5'],
    },
  ],
  [
    /^Soup-3\.0$/,
    {
      typelib: ['gir1.2-soup-3.0', 'libsoup3', 'libsoup3'],
      gir: ['libsoup-3.0-dev', 'libsoup3-devel', 'libsoup3'],
    },
  ],
  [
    /^Gst(Base|Net|Controller)?-1\.0$/,
    {
      typelib: ['gir1.2-gstreamer-1.0', 'gstreamer1', 'gstreamer'],
      gir: ['libgstreamer1.0-dev', 'gstreamer1-devel', 'gstreamer'],
    },
  ],
  [
    /^Adw-1$/,
    {
      typelib: ['gir1.2-adw-1', 'libadwaita', 'libadwaita'],
      gir: ['libadwaita-1-dev', 'libadwaita-devel', 'libadwaita'],
    },
  ],
];

const packages_of = (module: string, file: 'typelib' | 'gir'): Packages | undefined =>
  PROVIDERS.find(([modules]) => modules.test(module))?.[1][file];

/** Says how to get the typelib or the GIR file of a module such as `Gtk-4.0`. */
export function install_hint(module: string, file: 'typelib' | 'gir'): string {
  const packages = packages_of(module, file);
  if (packages) return `Install ${packages[0]} (Debian), ${packages[1]} (Fedora) or ${packages[2]} (Arch).`;
  return file === 'gir'
    ? "Check the name, and install the library's development package."
    : `Check the name, and install the package with its typelib (on Debian, gir1.2-${module.toLowerCase()}).`;
}

/** The package with the typelib of a module such as `Adw-1`, if it is one of the well-known. */
export const debian_package = (module: string): string | undefined => packages_of(module, 'typelib')?.[0];
export const fedora_package = (module: string): string | undefined => packages_of(module, 'typelib')?.[1];

/** For one who imports a library from the framework, which has only GTK's nearest. */
export const OTHER_LIBRARIES = `Another library has an import of its own, as in "import Pango from 'gi://Pango'".`;
