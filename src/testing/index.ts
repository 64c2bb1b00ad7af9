/**
 * Tests for `xfc test`, which find a program's widgets and work them with real clicks and keys.
 *
 * @module xfc-gjs/testing
 */
export { assert_named } from './accessibility.js';
export { equal, ok, rejects, throws } from './assertions.js';
export { drag } from './drag.js';
export { answer_file_dialog } from './file-dialog.js';
export { assert_freed } from './freed.js';
export { choose, click, close, hover, press, show, type } from './input.js';
export { launch, second_launch } from './launch.js';
export { find_notification } from './notifications.js';
export { find, find_all, type Query } from './queries.js';
export { after_each, before_each, expect_logged, skip, test } from './runner.js';
export { screenshot } from './screenshot.js';
export { widget_tree } from './widget-tree.js';
export { until } from './waiting.js';
