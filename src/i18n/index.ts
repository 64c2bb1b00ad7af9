export { set_text_domain, set_text_domain_dir } from './domain.js';
