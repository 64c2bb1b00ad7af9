/** @module xfc-gjs/adw */
export { default as Adw } from 'gi://Adw?version=1';
