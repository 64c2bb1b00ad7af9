import { numbers } from '../support/lists.js';
import { test_lists_against_model } from './lists.js';

test_lists_against_model(numbers(10, 1));
