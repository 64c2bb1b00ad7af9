// The bundler puts this before a worker's module.
import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import { set_text_domain, set_text_domain_dir } from '../i18n/domain.js';
import { serve } from '../tasks/worker/serve.js';

// The script in tasks/worker/launch.ts calls it.
Object.defineProperty(globalThis, '__xfc_serve', { value: serve });

const [, domain, folder] = System.programArgs;
if (domain && folder) set_text_domain_dir(domain, folder);
if (domain) set_text_domain(domain);

// After an "await", GJS's own only stops all promises, and leaves the loop running. From a callback it works.
const { exit } = System;
System.exit = (status: number): never => {
  GLib.idle_add(GLib.MININT32, () => exit(status));
  for (;;) GLib.MainContext.default().iteration(true);
};
