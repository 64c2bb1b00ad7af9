export * from 'xfc:Gdk-4.0';
export * from './gdk.js';
