import { XfcApplication } from './application.js';
import { INFO } from './info.js';
import { XfcApp } from './window.js';

XfcApplication.launch(XfcApp, INFO);
