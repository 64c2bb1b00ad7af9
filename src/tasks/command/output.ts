// What a command writes to one of its pipes.
import { join_bytes } from '../../object/join-bytes.js';

const [LF, CR] = [10, 13];

/** How many bytes are kept for the message of a failure, of output that is given line by line. */
const TAIL = 4096;

export const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

export class Output {
  readonly #on_line: ((line: string) => void) | undefined;
  /** All of it, or with `#on_line` the line that has not ended yet. */
  #chunks: Uint8Array[] = [];
  #tail: Uint8Array = new Uint8Array();
  #is_after_return = false;

  constructor(on_line?: (line: string) => void) {
    this.#on_line = on_line;
  }

  add(chunk: Uint8Array): void {
    this.#tail = join_bytes([this.#tail, chunk]).subarray(-TAIL);
    if (!this.#on_line) return void this.#chunks.push(chunk);

    // A progress meter ends its lines with a carriage return alone, so a line feed after one cannot be waited for.
    const fresh = this.#is_after_return && chunk[0] === LF ? chunk.subarray(1) : chunk;
    this.#is_after_return = chunk.at(-1) === CR;
    const end = Math.max(fresh.lastIndexOf(LF), fresh.lastIndexOf(CR)) + 1;
    const ended = end > 0 ? decode(join_bytes([...this.#chunks.splice(0), fresh.subarray(0, end)])) : '';
    this.#chunks.push(fresh.subarray(end));
    for (const line of ended.split(/\r\n?|\n/).slice(0, -1)) this.#on_line(line);
  }

  /** Gives all that was written, or nothing if that went line by line. */
  finish(): Uint8Array {
    const rest = join_bytes(this.#chunks.splice(0));
    if (!this.#on_line) return rest;
    if (rest.length > 0) this.#on_line(decode(rest));
    return new Uint8Array();
  }

  last_lines(): string {
    const lines = decode(this.#tail)
      .trim()
      .split(/\r\n?|\n/);
    return lines.slice(-10).join('\n');
  }
}
