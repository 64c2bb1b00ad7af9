import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline/promises';
import { is_on_path } from '../build/support/processes.js';
import { give_up, succeeds } from './commands.js';

/**
 * A package's names, and a command or a file that shows it to be there where dpkg cannot be asked.
 *
 * @typedef {[debian: string, fedora: string, arch: string, sign?: string]} Package
 */

const GIRS = '/usr/share/gir-1.0';

/** @satisfies {Record<string, Package[]>} */
const PACKAGES = {
  run: [
    ['gjs', 'gjs', 'gjs', 'gjs'],
    ['gir1.2-gtk-4.0', 'gtk4', 'gtk4'],
    ['libgtk-4-dev', 'gtk4-devel', 'gtk4', `${GIRS}/Gtk-4.0.gir`],
    [
      'libgirepository1.0-dev',
      'gobject-introspection-devel',
      'gobject-introspection',
      `${GIRS}/cairo-1.0.gir`,
    ],
    ['libglib2.0-bin', 'glib2', 'glib2', 'glib-compile-schemas'],
    ['gettext', 'gettext', 'gettext', 'msgfmt'],
    ['libadwaita-1-dev', 'libadwaita-devel', 'libadwaita', `${GIRS}/Adw-1.gir`],
    ['libsoup-3.0-dev', 'libsoup3-devel', 'libsoup3', `${GIRS}/Soup-3.0.gir`],
    ['glib-networking', 'glib-networking', 'glib-networking'],
    ['adwaita-icon-theme', 'adwaita-icon-theme', 'adwaita-icon-theme', '/usr/share/icons/Adwaita'],
    ['librsvg2-common', 'librsvg2', 'librsvg'],
    ['fonts-dejavu-core', 'dejavu-sans-fonts', 'ttf-dejavu'],
  ],
  desktop: [
    ['xvfb', 'xorg-x11-server-Xvfb', 'xorg-server-xvfb', 'Xvfb'],
    ['openbox', 'openbox', 'openbox', 'openbox'],
    ['dbus-daemon', 'dbus-daemon', 'dbus', 'dbus-daemon'],
    ['at-spi2-core', 'at-spi2-core', 'at-spi2-core', '/usr/share/dbus-1/services/org.a11y.Bus.service'],
    ['wmctrl', 'wmctrl', 'wmctrl', 'wmctrl'],
    ['imagemagick', 'ImageMagick', 'imagemagick', 'import'],
  ],
  test: [
    ['meson', 'meson', 'meson', 'meson'],
    ['xz-utils', 'xz', 'xz', 'xz'],
    ['desktop-file-utils', 'desktop-file-utils', 'desktop-file-utils', 'desktop-file-validate'],
    ['appstream', 'appstream', 'appstream', 'appstreamcli'],
    ['locales', 'glibc-locale-source', 'glibc', '/usr/share/i18n/locales/de_DE'],
    ['weston', 'weston', 'weston', 'weston'],
    ['xdotool', 'xdotool', 'xdotool', 'xdotool'],
    ['x11-xkb-utils', 'setxkbmap', 'xorg-setxkbmap', 'setxkbmap'],
    ['gir1.2-atspi-2.0', 'at-spi2-core', 'at-spi2-core'],
    ['libgtksourceview-5-dev', 'gtksourceview5-devel', 'gtksourceview5', `${GIRS}/GtkSource-5.gir`],
    ['blueprint-compiler', 'blueprint-compiler', 'blueprint-compiler', 'blueprint-compiler'],
    ['acl', 'acl', 'acl', 'setfacl'],
    ['attr', 'attr', 'attr', 'setfattr'],
    ['openssl', 'openssl', 'openssl', 'openssl'],
    ['strace', 'strace', 'strace', 'strace'],
    ['fonts-cantarell', 'abattis-cantarell-fonts', 'cantarell-fonts'],
    ['git', 'git', 'git', 'git'],
    ['debhelper', 'debhelper', 'debhelper', 'dh'],
    ['lintian', 'lintian', 'lintian', 'lintian'],
    ['rpm', 'rpm-build', 'rpm-tools', 'rpmbuild'],
  ],
  flatpak: [
    ['flatpak', 'flatpak', 'flatpak', 'flatpak'],
    ['flatpak-builder', 'flatpak-builder', 'flatpak-builder', 'flatpak-builder'],
    ['appstream-compose', 'appstream-compose', 'appstream'],
    ['ostree', 'ostree', 'ostree', 'ostree'],
  ],
  bench: [
    ['python3-gi', 'python3-gobject', 'python-gobject'],
    ['libgtkmm-4.0-dev', 'gtkmm4.0-devel', 'gtkmm-4.0', '/usr/include/gtkmm-4.0'],
    ['g++', 'gcc-c++', 'gcc', 'g++'],
  ],
  other_stack: [
    ['debootstrap', 'debootstrap', 'debootstrap'],
    ['debian-archive-keyring', 'debian-keyring', 'debian-archive-keyring'],
    ['bubblewrap', 'bubblewrap', 'bubblewrap', 'bwrap'],
  ],
};

/** @typedef {keyof typeof PACKAGES} Purpose */

/**
 * Installs the system packages that are missing for `purposes`, or says how to and exits.
 *
 * @param {Purpose[]} purposes
 * @param {boolean} [is_root]
 * @returns {Promise<void>}
 */
export async function install_system_packages(purposes, is_root = process.getuid?.() === 0) {
  /** @type {Package[]} */
  const needed = purposes.flatMap((purpose) => /** @type {Package[]} */ (PACKAGES[purpose]));
  const has_apt = is_on_path('apt-get') && is_on_path('dpkg-query');
  const missing = has_apt ? not_in_dpkg(needed) : needed.filter(shows_no_sign);
  if (missing.length === 0) return;

  console.error(
    [
      'System packages are missing. These commands install them:',
      `  Debian: apt-get install ${names(has_apt ? missing : needed, 0).join(' ')}`,
      `  Fedora: dnf install ${names(needed, 1).join(' ')}`,
      `  Arch:   pacman -S --needed ${names(needed, 2).join(' ')}`,
    ].join('\n'),
  );
  if (!has_apt || !(is_root || (await may_use_sudo('Install them'))))
    give_up('Run the one for this system as root, then try again.');

  const apt = [...(is_root ? [] : ['sudo']), 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  succeeds([...apt, 'update']); // one unreachable source need not stop the installation
  if (!succeeds([...apt, 'install', '--yes', '--no-install-recommends', ...names(missing, 0)]))
    give_up('apt-get could not install them. Its messages are above.');
}

/**
 * @param {Package[]} packages
 * @param {0 | 1 | 2} system
 * @returns {string[]}
 */
function names(packages, system) {
  return [...new Set(packages.map((names) => names[system]))];
}

/**
 * @param {Package[]} packages
 * @returns {Package[]}
 */
function not_in_dpkg(packages) {
  const format = '--showformat=${Package} ${db:Status-Status}\n';
  const { stdout } = spawnSync('dpkg-query', ['--show', format, ...names(packages, 0)], { encoding: 'utf8' });
  const lines = stdout.split('\n');
  return packages.filter(([name]) => !lines.includes(`${name} installed`));
}

/**
 * @param {Package} names
 * @returns {boolean}
 */
function shows_no_sign([, , , sign]) {
  return sign !== undefined && !(sign.startsWith('/') ? existsSync(sign) : is_on_path(sign));
}

/**
 * @param {string} deed
 * @returns {Promise<boolean>}
 */
export async function may_use_sudo(deed) {
  if (!is_on_path('sudo')) return false;
  process.stderr.write(`${deed} now with sudo? [y/N] `);
  for await (const answer of createInterface({ input: process.stdin }))
    return /^y(es)?$/i.test(answer.trim());
  process.stderr.write('\n');
  return false;
}
