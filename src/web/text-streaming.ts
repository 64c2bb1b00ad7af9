// GJS's TextDecoder cannot stream. One that is asked to gets a twin from a library, which does its work from then on.
import { TextDecoder as Twin } from '@exodus/bytes/encoding.js';

export const twin_of = ({ encoding, fatal, ignoreBOM }: TextDecoder): unknown =>
  new Twin(encoding, { fatal, ignoreBOM });
