// The state of a dry run, and the steps that all its parts take.
import type * as Ast from 'acorn';
import type { Variable } from '../../syntax/tree.js';
import { is_missing } from '../missing-globals.js';
import { Reach, type Need } from '../needs.js';
import type { BundleCode } from './bundle-code.js';
import { Frame } from './frame.js';
import { is_thing, type Thing, type Value } from './values.js';

export interface Setting {
  /** Whether a file is of a package. */
  is_foreign: (file: string) => boolean;
  /** Whether the program makes this global itself. */
  is_supplied: (name: string) => boolean;
  /** Whether `typeof window` and `typeof self` are "undefined" in packages. */
  hides_window: boolean;
}

export interface Findings {
  needs: Need[];
  /** The files that keep `window` or add to it, and so rely on its being there. */
  window_users: Set<string>;
}

export class Walk {
  readonly code: BundleCode;
  readonly setting: Setting;
  readonly findings: Findings = { needs: [], window_users: new Set() };
  readonly values = new Map<Variable, Value>();
  readonly calls = new Map<Ast.Node, { reach: Reach; result: Value }>();
  /** Functions that live code refers to. Any of them may be called later. */
  readonly mentioned = new Set<Thing>();
  frame = new Frame(Reach.AT_START, false);
  depth = 0;
  readonly #visit: (walk: Walk, node: Ast.AnyNode) => Value;

  /** @param visit follows a node of any type */
  constructor(code: BundleCode, setting: Setting, visit: (walk: Walk, node: Ast.AnyNode) => Value) {
    this.code = code;
    this.setting = setting;
    this.#visit = visit;
  }

  visit(node: Ast.AnyNode): Value {
    return this.#visit(this, node);
  }

  is_foreign(node: Ast.Node): boolean {
    const file = this.code.file_of(node);
    return file === undefined || this.setting.is_foreign(file);
  }

  note(kind: Need['kind'], name: string, node: Ast.Node, reach = this.frame.reach): void {
    const file = this.code.file_of(node);
    if (file && reach > Reach.CAUGHT && this.setting.is_foreign(file))
      this.findings.needs.push({ kind, name, reach, file, offset: node.start });
  }

  /** It is no error, since the program may be meant for a newer GJS. */
  note_newer(name: string, node: Ast.Node): void {
    if (this.frame.reach > Reach.POSSIBLE) this.note('engine', name, node, Reach.WHEN_CALLED);
  }

  all(nodes: (Ast.AnyNode | null | undefined)[]): Value[] {
    return nodes.map((node) => (node && !this.frame.has_left ? this.visit(node) : undefined));
  }

  branch(truth: boolean | undefined, yes: Ast.AnyNode | null | undefined, no?: Ast.AnyNode | null): Value {
    if (truth !== undefined) return this.all([truth ? yes : no])[0];
    for (const node of [yes, no]) if (node) this.frame.perhaps(() => this.visit(node));
    return undefined;
  }

  mention(value: Value): Value {
    if (is_thing(value) && value.code && !value.module && this.frame.reach > Reach.CAUGHT)
      this.mentioned.add(value);
    return value;
  }

  lacks(name: string): boolean {
    return is_missing(name) && !this.setting.is_supplied(name);
  }

  keeps_window(node: Ast.Node): void {
    this.findings.window_users.add(this.code.file_of(node) ?? '');
  }
}
