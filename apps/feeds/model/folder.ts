import type { Feed } from './feed.js';

/** A row of the tree. */
export type Source = Feed | Folder;

export class Folder {
  name: string;
  children: Source[];
  is_open = true;

  constructor(name: string, children: Source[] = []) {
    this.name = name;
    this.children = children;
  }

  get label(): string {
    return this.name;
  }

  get unread(): number {
    return this.children.reduce((sum, child) => sum + child.unread, 0);
  }

  /** Those at any depth. */
  get feeds(): Feed[] {
    return this.children.flatMap((child) => child.feeds);
  }

  /** Itself, and those at any depth. */
  get folders(): Folder[] {
    return [this, ...this.children.flatMap((child) => (child instanceof Folder ? child.folders : []))];
  }

  parent_of(source: Source): Folder | undefined {
    return this.folders.find(({ children }) => children.includes(source));
  }
}
