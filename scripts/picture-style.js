// Makes each window of the manual look as it does on a GNOME desktop, though the desktop of the tests has no compositor.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** @typedef {import('./desktop.js').Desktop} Desktop */

const SETTINGS = `[Settings]
gtk-font-name=Cantarell 11
gtk-decoration-layout=:close
gtk-xft-rgba=none
gtk-xft-hintstyle=hintslight
`;

// With no compositor, a window gets a thick frame in place of its shadow, and the shadow and the corners of a menu are black.
// The focus ring and the caret would show only that keys prepared the picture.
const CSS = `
window.solid-csd { padding: 0; border: none; box-shadow: none; }
window.solid-csd headerbar { margin: 0; }
popover { margin: 0; }
popover > contents { margin: 0; border: 1px solid #ccc; border-radius: 0; box-shadow: none; }
* { caret-color: transparent; }
*:focus-visible { outline-color: transparent; }
`;

// A window without a header bar gets its title from Openbox, here in the colours of GTK's.
const OPENBOX = `<openbox_config xmlns="http://openbox.org/3.4/rc">
  <theme>
    <name>Manual</name>
    <titleLayout>L</titleLayout>
    <font place="ActiveWindow"><name>Cantarell</name><size>11</size><weight>bold</weight></font>
  </theme>
</openbox_config>`;

const THEME = `
border.width: 0
padding.width: 8
padding.height: 6
window.handle.width: 0
window.client.padding.width: 0
window.label.text.justify: center
window.*.title.bg: flat solid
window.*.title.bg.color: #e6e4e1
window.*.label.bg: parentrelative
window.*.label.text.color: #2e3436
`;

const RADIUS = 10;
const OUTLINE = '#bcbcbc';

/**
 * Sets the style of the programs that start on `desktop` after this.
 *
 * @param {Desktop} desktop
 * @returns {void}
 */
export function style_windows(desktop) {
  for (const [name, text] of Object.entries({
    '.config/gtk-4.0/settings.ini': SETTINGS,
    '.config/gtk-4.0/gtk.css': CSS,
    '.config/openbox/rc.xml': OPENBOX,
    '.themes/Manual/openbox-3/themerc': THEME,
  })) {
    const file = join(desktop.home, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  desktop.ask('openbox', '--reconfigure');
}

/**
 * Gives a screenshot round corners and an outline, which sets it off from a light page and from a dark one.
 *
 * @param {Desktop} desktop
 * @param {string} file
 * @returns {void}
 */
export function frame_picture(desktop, file) {
  const [width = 0, height = 0] = desktop.ask('identify', '-format', '%w %h', file).split(' ').map(Number);
  const shape = ['-draw', `roundrectangle 0,0 ${width - 1},${height - 1} ${RADIUS},${RADIUS}`];
  const outline = ['-colorspace', 'sRGB', '-fill', 'none', '-stroke', OUTLINE, ...shape];
  const mask = ['(', '-size', `${width}x${height}`, 'xc:none', '-fill', 'white', ...shape, ')'];
  const cut = ['-alpha', 'set', ...mask, '-compose', 'DstIn', '-composite'];
  desktop.ask(
    'convert',
    file,
    ...outline,
    ...cut,
    '+dither',
    '-treedepth',
    '8',
    '-colors',
    '255',
    '-strip',
    file,
  );
}
