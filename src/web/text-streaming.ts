// GJS's TextDecoder cannot stream. One that is asked to gets a twin from a library, which does its work from then on.
import { TextDecoder as LibraryDecoder } from '@exodus/bytes/encoding.js';

// Its own type is that of globalThis.TextDecoder, which GJS's typings do not have.
const Twin = LibraryDecoder as typeof TextDecoder;

export const twin_of = ({ encoding, fatal, ignoreBOM }: TextDecoder): TextDecoder =>
  new Twin(encoding, { fatal, ignoreBOM });
