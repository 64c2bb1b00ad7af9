// Tokens as bytes. A frame is a length, a kind, and then either raw bytes or the JSON of a list of tokens.
import { join_bytes } from '../../object/join-bytes.js';
import type { Token } from './tokens.js';

const HEADER = 5;
const [JSON_FRAME, BYTES_FRAME] = [0, 1];

/** A frame has about this many characters, which are read in well under a millisecond. */
const FRAME_WEIGHT = 16_384;

const [to_bytes, to_text] = [/* @__PURE__ */ new TextEncoder(), /* @__PURE__ */ new TextDecoder()];

/** Each frame is made when it is asked for. */
export function* frames_of(tokens: Token[]): Generator<Uint8Array, undefined> {
  for (let start = 0, end = 0; start < tokens.length; start = end) {
    const first = tokens[start];
    if (first instanceof Uint8Array) {
      end++;
      yield frame(BYTES_FRAME, first);
      continue;
    }
    for (let weight = 0; weight < FRAME_WEIGHT && end < tokens.length; end++) {
      const token = tokens[end];
      if (token instanceof Uint8Array) break;
      weight += typeof token === 'string' ? token.length + 3 : 8;
    }
    // JSON escapes a lone surrogate, which UTF-8 cannot carry.
    yield frame(JSON_FRAME, to_bytes.encode(JSON.stringify(tokens.slice(start, end))));
  }
}

function frame(kind: number, body: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(HEADER + body.length);
  for (let index = 0; index < 4; index++) bytes[index] = body.length >> (8 * index);
  bytes[4] = kind;
  bytes.set(body, HEADER);
  return bytes;
}

/** Finds the tokens in what has been read. */
export class FrameReader {
  #bytes: Uint8Array = new Uint8Array(0);
  #at = 0;
  #tokens: Token[] = [];
  #taken = 0;

  add(bytes: Uint8Array): void {
    const rest = this.#bytes.subarray(this.#at);
    [this.#bytes, this.#at] = [rest.length > 0 ? join_bytes([rest, bytes]) : bytes, 0];
  }

  /** Undefined until more has been added. */
  next(): Token | undefined {
    if (this.#taken >= this.#tokens.length) [this.#tokens, this.#taken] = [this.#take_frame() ?? [], 0];
    return this.#tokens[this.#taken++];
  }

  #take_frame(): Token[] | undefined {
    const [bytes, at] = [this.#bytes, this.#at];
    if (at + HEADER > bytes.length) return undefined;
    const end =
      at + HEADER + (bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24));
    if (end > bytes.length) return undefined;
    this.#at = end;
    const body = bytes.subarray(at + HEADER, end);
    return bytes[at + 4] === BYTES_FRAME ? [body] : (JSON.parse(to_text.decode(body)) as Token[]);
  }
}
