// What Disk Usage and XfcApp show in the manual's pictures.
import { mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** In megabytes. The files are holes, and take no room. */
const SIZES = {
  'Films/Coast path, day two.webm': 1840,
  'Films/Coast path, day one.webm': 1270,
  'Backups/Laptop, October.tar.xz': 912.4,
  'Films/Drafts/Harbour at dusk.webm': 486.1,
  'Recordings/Choir rehearsal.flac': 312.7,
  'Maps/Western isles.mbtiles': 204.9,
  'Recordings/Dawn chorus.flac': 96.3,
  'Photos/Garden/Panorama.tiff': 71.8,
  'Manuals/Bicycle repair.pdf': 18.2,
  'Photos/Garden/First frost.jpg': 6.4,
  'Photos/Lighthouse.jpg': 5.1,
  'Accounts/Budget.ods': 0.0846,
};

const RECIPE = `Soda bread
==========

One loaf, in under an hour.

  250 g   wholemeal flour
  250 g   plain flour
  400 ml  buttermilk
    1 tsp bicarbonate of soda
    1 tsp salt

1. Heat the oven to 200 °C, and flour a tray.
2. Mix what is dry, then stir in the buttermilk. Do not knead.
3. Shape a round, and cut a deep cross in it.
4. Bake for 40 minutes, until it sounds hollow from below.

It is best on the same day, and makes good toast on the next.
`;

/**
 * @param {string} home
 * @returns {{ documents: string, recipe: string }} a folder of large files, and a text file
 */
export function make_sample_files(home) {
  const documents = join(home, 'Documents');
  for (const [name, megabytes] of Object.entries(SIZES)) {
    const file = join(documents, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, '');
    truncateSync(file, Math.round(megabytes * 1e6));
  }
  const recipe = join(home, 'Soda bread.txt');
  writeFileSync(recipe, RECIPE);
  return { documents, recipe };
}
