// GJS puts a U+FFFD for each byte of a character that is cut short, where the web puts one for them all.
export { utf8toStringLoose as decode_broken } from '@exodus/bytes/utf8.js';
