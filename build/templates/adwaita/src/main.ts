import { version } from '../package.json';
import { App } from './application.js';
import { Window } from './window.js';

App.launch(Window, { id: 'org.example.Sample', name: 'Sample', version });
