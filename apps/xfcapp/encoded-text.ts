import type { sigc } from 'xfc-gjs';
import type { Document } from './document.js';
import { CHUNK } from './files/progress.js';

interface Piece {
  /** In characters. */
  length: number;
  bytes: Uint8Array;
}

/** A document's text in UTF-8. Only what has changed is read again, since all of a large text would stall typing. */
export class EncodedText {
  private readonly document: Document;
  private readonly connections: sigc.Connection[];
  private pieces: Piece[] = [];
  /** How many characters at the start, and at the end, are as the pieces have them. */
  private head = 0;
  private tail = 0;

  constructor(document: Document) {
    this.document = document;
    this.connections = [
      document.signal_insert_text().connect((place) => this.touch(place.get_offset(), place.get_offset())),
      document
        .signal_delete_range()
        .connect((start, end) => this.touch(start.get_offset(), end.get_offset())),
    ];
  }

  read(): Uint8Array[] {
    const count = this.document.get_char_count();
    const before = within(this.pieces, this.head);
    const after = within(this.pieces.slice(before.length).reverse(), this.tail).reverse();
    const changed: Piece[] = [];
    for (let start = total_length(before), end = count - total_length(after); start < end; start += CHUNK) {
      const length = Math.min(CHUNK, end - start);
      changed.push({ length, bytes: new TextEncoder().encode(this.document.slice(start, start + length)) });
    }
    this.pieces = [...before, ...changed, ...after];
    this.head = this.tail = count;
    return this.pieces.map(({ bytes }) => bytes);
  }

  disconnect(): void {
    for (const connection of this.connections) connection.disconnect();
  }

  /** A piece that only borders on a change is read again too, or each word typed would become one more. */
  private touch(start: number, end: number): void {
    this.head = Math.min(this.head, start - 1);
    this.tail = Math.min(this.tail, this.document.get_char_count() - end - 1);
  }
}

const total_length = (pieces: Piece[]): number => pieces.reduce((sum, { length }) => sum + length, 0);

/** The first of `pieces` that together have at most `room` characters. */
function within(pieces: Piece[], room: number): Piece[] {
  return pieces.filter(({ length }) => (room -= length) >= 0);
}
