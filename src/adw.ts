export { default as Adw } from 'gi://Adw?version=1';
