import type { Package } from './owners.js';

/** How sure it is that a piece of code runs, and that its failure matters. */
export const Reach = {
  /** Its failure is caught. */
  CAUGHT: 0,
  /** Nothing rules it out. */
  POSSIBLE: 1,
  /** It runs whenever a certain function is called. */
  WHEN_CALLED: 2,
  /** It runs as the program starts. */
  AT_START: 3,
};
export type Reach = number;

/** A place where a package uses what GJS lacks. */
export interface Need {
  /** A refusal is an error that the package throws about the platform, and its `name` is the message. */
  kind: 'module' | 'global' | 'alias' | 'refusal';
  name: string;
  reach: Reach;
  /** As esbuild names it. */
  file: string;
  /** In the bundle. */
  offset: number;
}

export interface Findings {
  needs: Map<Package, Need[]>;
  /** Whether a package counts on Node's `global`, which bundlers for browsers supply. */
  uses_global: boolean;
  /** The packages that take GJS's `window` for the sign of a browser. */
  misled: Set<Package>;
}

export const no_findings = (): Findings => ({ needs: new Map(), uses_global: false, misled: new Set() });

/** The reach of the surest. */
export const worst_of = (needs: Need[] = []): Reach =>
  needs.reduce((most, { reach }) => Math.max(most, reach), Reach.CAUGHT);
