// Type-checks the source against the published @girs packages, which describe the newest GTK.
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, succeeds } from './commands.js';
import { import_source } from './import-source.js';

const folder = join(root, '_build/newest-gtk');
mkdirSync(folder, { recursive: true });

const { write_declarations } = /** @type {typeof import('../build/typings/declarations.js')} */ (
  await import_source('build/typings/declarations.ts')
);

const modules = readdirSync(join(root, '.xfc/types'))
  .filter((file) => /^(G[dst]k|Gio|GLib|GObject|Graphene)-.*\.d\.ts$/.test(file))
  .map((file) => file.slice(0, -'.d.ts'.length));
write_declarations(folder, join(root, 'node_modules/@girs'), modules);

// The programs use positional constructors, so a copy of the packages gets those of the installed libraries.
const { add_constructors } = /** @type {typeof import('../build/typings/ts-for-gir.js')} */ (
  await import_source('build/typings/ts-for-gir.ts')
);
const { read_girs } = /** @type {typeof import('../build/typings/gir.js')} */ (
  await import_source('build/typings/gir.ts')
);
cpSync(join(root, 'node_modules/@girs'), join(folder, '@girs'), { recursive: true });
add_constructors(join(folder, '@girs'), read_girs(['Gtk-4.0']));

const config = {
  extends: '../../tsconfig.json',
  compilerOptions: {
    paths: {
      'xfc-gjs': ['../../src/index.ts'],
      'xfc-gjs/testing': ['../../src/testing/index.ts'],
      '@girs/*': ['./@girs/*/index.d.ts', './@girs/*.d.ts'],
    },
  },
  files: ['index.d.ts'],
  // No typings of libadwaita fit these, and UI files are typed for the installed GTK.
  exclude: [
    'src/adw.ts',
    'src/app/application/adwaita-application.ts',
    'src/app/dialogs/adwaita.ts',
    'src/app/dialogs/toast.ts',
    'src/gtk/choices/array-combo-row.ts',
    'apps/disk-usage',
    'apps/feeds',
    'build/templates/adwaita',
    'bench/programs/xfc/feed-wait.ts',
    'bench/programs/xfc/feeds.ts',
    'bench/programs/xfc/scan.ts',
  ].map((path) => `../../${path}`),
};
writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
process.exitCode = succeeds([join(root, 'node_modules/.bin/tsc'), '--project', folder]) ? 0 : 1;
