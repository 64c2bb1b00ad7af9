/** The numbers from the first to the last, both included. */
export type Range = [first: number, last: number];

/** Which entries of a feed have been read, by their numbers. */
export class ReadMarks {
  readonly #marks: boolean[] = [];

  constructor(ranges: Range[] = []) {
    for (const [first, last] of ranges)
      for (let number = first; number <= last; number++) this.set(number, true);
  }

  has(number: number): boolean {
    return this.#marks[number] ?? false;
  }

  set(number: number, is_read: boolean): void {
    this.#marks[number] = is_read;
  }

  /** Forgets the marks of all but the first `count` entries. */
  limit_to(count: number): void {
    this.#marks.splice(count);
  }

  to_ranges(): Range[] {
    const ranges: Range[] = [];
    this.#marks.forEach((is_read, number) => {
      if (!is_read) return;
      const last = ranges.at(-1);
      if (last?.[1] === number - 1) last[1] = number;
      else ranges.push([number, number]);
    });
    return ranges;
  }
}
