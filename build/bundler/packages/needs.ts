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
  kind: 'module' | 'global' | 'stand-in' | 'engine' | 'refusal';
  name: string;
  reach: Reach;
  /** As esbuild names it. */
  file: string;
  /** In the bundle. */
  offset: number;
}

export interface Findings {
  needs: Map<Package, Need[]>;
  /** Those of `STAND_INS` that a package counts on. */
  stand_ins: Set<string>;
  /** The packages that take GJS's `window` for the sign of a browser. */
  misled: Set<Package>;
}

export const no_findings = (): Findings => ({ needs: new Map(), stand_ins: new Set(), misled: new Set() });

/** The reach of the surest. */
export const worst_of = (needs: Need[] = []): Reach =>
  needs.reduce((most, { reach }) => Math.max(most, reach), Reach.CAUGHT);
