import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The generator's script. The package exports only its sources, which lie beside it. */
export const generator = join(
  createRequire(import.meta.url).resolve('@ts-for-gir/cli'),
  '../../bin/ts-for-gir',
);

/** The main declaration file of `module` in a folder of `@girs` packages. */
export function declarations_of(packages: string, module: string): string {
  const name = module.toLowerCase();
  return join(packages, name, `${name}.d.ts`);
}
