// npm run reference: builds the API reference in _build/reference, and checks its pages. typedoc.json has the options.
import { join } from 'node:path';
import { give_up, root, succeeds } from '../commands.js';
import { set_up } from '../setup.js';
import { faults_in } from './reference/faults.js';

await set_up(['run']);
if (!succeeds([join(root, 'node_modules/.bin/typedoc')])) process.exit(1);
const faults = faults_in(join(root, '_build/reference'));
if (faults.length > 0) give_up(faults.join('\n'));
