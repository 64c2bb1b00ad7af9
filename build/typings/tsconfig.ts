import { join, relative } from 'node:path';
import { update_file } from '../support/made-files.js';
import { PACKAGE_CONDITIONS } from '../support/package-conditions.js';
import { entries } from '../support/paths.js';

/** Writes the tsconfig.json that a project's own extends. */
export function write_tsconfig(folder: string): void {
  const config = {
    compilerOptions: {
      target: 'es2022',
      lib: ['es2022', 'esnext.disposable'], // what GJS 1.74 has and esbuild adds; there is no DOM
      module: 'preserve',
      moduleResolution: 'bundler',
      customConditions: [...PACKAGE_CONDITIONS, 'browser'],
      moduleDetection: 'force',
      isolatedModules: true,
      allowImportingTsExtensions: true,
      noEmit: true,
      strict: true,
      noImplicitOverride: true,
      skipLibCheck: true,
      types: [],
      // For the declarations of UI files.
      allowArbitraryExtensions: true,
      rootDirs: ['..', './ui'],
      paths: {
        ...Object.fromEntries(
          Object.entries(entries).map(([name, file]) => [name, [relative(folder, file)]]),
        ),
        '@girs/*': ['./types/@girs/*/index.d.ts', './types/@girs/*.d.ts'],
      },
    },
    files: ['./types/index.d.ts'],
    include: ['../**/*'],
  };
  update_file(join(folder, 'tsconfig.json'), `${JSON.stringify(config, null, 2)}\n`);
}
