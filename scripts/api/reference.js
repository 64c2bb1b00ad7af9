// npm run reference: builds the API reference in _build/reference. typedoc.json has the options.
import { join } from 'node:path';
import { root, succeeds } from '../commands.js';
import { set_up } from '../setup.js';

await set_up(['run']);
process.exitCode = succeeds([join(root, 'node_modules/.bin/typedoc')]) ? 0 : 1;
