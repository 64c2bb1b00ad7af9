import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { compare_with_node } from './support/oracle.js';

test('blobs, forms, streams, headers, requests and responses behave as in Node', (t) =>
  compare_with_node(t, join(root, 'test/web/bodies.js')));
