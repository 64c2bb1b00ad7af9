import { short_address } from './address.js';
import { ReadMarks } from './read-marks.js';

/** As much of an entry as a list shows. The rest stays with the workers until it is read. */
export interface Headline {
  /** Its place in its feed's file, which never changes. */
  readonly number: number;
  title: string;
  /** In milliseconds since 1970. */
  date: number;
}

export interface Entry extends Headline {
  readonly feed: Feed;
}

/** What a server has said of the copy that was saved last, so that it need not send that again. */
export interface Validators {
  etag?: string | undefined;
  last_modified?: string | undefined;
}

export class Feed {
  readonly url: string;
  readonly id: string;
  /** What the user calls it, if anything. */
  name = '';
  /** What it calls itself. */
  title = '';
  validators: Validators = {};
  /** Why it could not be refreshed. */
  problem: string | null = null;
  read = new ReadMarks();
  readonly entries = new Map<number, Entry>();
  unread = 0;

  constructor(url: string, id: string = crypto.randomUUID()) {
    this.url = url;
    this.id = id;
  }

  get label(): string {
    return this.name || this.title || short_address(this.url);
  }

  get feeds(): Feed[] {
    return [this];
  }
}

export const is_read = ({ feed, number }: Entry): boolean => feed.read.has(number);

export const newest_first = (a: Headline, b: Headline): number => b.date - a.date || b.number - a.number;
