import { test_lists_against_model } from '../soak/lists.js';

test_lists_against_model([0]);
