// The bundler puts this before a worker's module.
import System from 'system';
import { set_text_domain, set_text_domain_dir } from '../i18n/domain.js';
import { serve } from '../tasks/worker/serve.js';

// The script in tasks/worker/launch.ts calls it.
Object.defineProperty(globalThis, '__xfc_serve', { value: serve });

const [, domain, folder] = System.programArgs;
if (domain && folder) set_text_domain_dir(domain, folder);
if (domain) set_text_domain(domain);
