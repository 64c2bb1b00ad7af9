import { Application } from 'xfc-gjs';
import { Notes as Window } from './notes.js';

Application.launch(Window, { id: 'org.example.Notes', name: 'Notes', version: '0.1.0' });
