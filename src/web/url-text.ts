// What the URL parser gets in the place of its own use of TextDecoder, which differs in GJS.
export { from_utf8 as utf8DecodeWithoutBOM, to_utf8 as utf8Encode } from './bytes.js';
