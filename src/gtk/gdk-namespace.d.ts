/**
 * All of GDK 4, with XFC's events, event masks and colours.
 *
 * @module
 */
export * from 'xfc:Gdk-4.0';
export * from './gdk.js';
