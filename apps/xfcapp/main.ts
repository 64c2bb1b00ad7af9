import { Application } from 'xfc-gjs';
import { INFO } from './info.js';
import { XfcApp } from './window.js';

Application.launch(XfcApp, INFO);
