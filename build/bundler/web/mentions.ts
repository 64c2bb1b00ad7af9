// Which of the web's globals a piece of code names.
import type { AnyNode } from 'acorn';
import { WEB_GLOBALS } from '../../support/web-globals.js';
import { callee_name, key_of } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';
import { Flow } from './flow.js';

const NAMES: ReadonlySet<string> = new Set(WEB_GLOBALS.keys());

export class Mentions {
  readonly tree: Tree;
  readonly flow: Flow;

  constructor(tree: Tree) {
    this.tree = tree;
    this.flow = new Flow(this.tree, NAMES);
  }

  all(): Set<string> {
    const names = new Set<string>();
    for (const node of this.tree.nodes) for (const name of this.at(node)) names.add(name);
    return names;
  }

  /** Those that `node` itself reads, writes or asks for. */
  at(node: AnyNode): string[] {
    const { flow, tree } = this;
    switch (node.type) {
      case 'Identifier':
        return NAMES.has(node.name) && tree.is_free(node) ? [node.name] : [];
      case 'MemberExpression': {
        const names = node.computed ? flow.names_in(node.property) : known(key_of(node));
        return names.length > 0 && flow.is_global(node.object) ? names : [];
      }
      case 'ObjectPattern':
        return flow.is_global(node) ? node.properties.map(key_of).flatMap(known) : [];
      case 'BinaryExpression':
        return node.operator === 'in' && flow.is_global(node.right) ? flow.names_in(node.left) : [];
      case 'CallExpression': {
        // As in Reflect.get(globalThis, 'URL') and globalThis.hasOwnProperty('URL').
        const [first, second] = node.arguments;
        if (flow.is_global(first)) return flow.names_in(second);
        const is_asked = node.callee.type === 'MemberExpression' && callee_name(node) === 'hasOwnProperty';
        return is_asked && 'object' in node.callee && flow.is_global(node.callee.object)
          ? flow.names_in(first)
          : [];
      }
      default:
        return [];
    }
  }

  /** Whether it may call `decode(bytes, { stream: true })`. The options may be made far from the call. */
  may_stream_text(): boolean {
    const { nodes } = this.tree;
    const is_option = (node: AnyNode): boolean =>
      key_of(node) === 'stream' &&
      (node.type === 'Property' || this.tree.parent_of(node)?.type === 'AssignmentExpression');
    const has_options = (node: AnyNode): boolean =>
      node.type === 'CallExpression' && callee_name(node) === 'decode' && node.arguments.length > 1;
    return nodes.some(has_options) && nodes.some(is_option);
  }

  /** Whether it may treat a timer as one of Node's. */
  may_unref_timers(): boolean {
    const { nodes } = this.tree;
    return (
      nodes.some((node) => node.type === 'MemberExpression' && key_of(node) === 'unref') &&
      nodes.some((node) => node.type === 'Identifier' && /^set(Timeout|Interval)$/.test(node.name))
    );
  }
}

const known = (name: string | undefined): string[] => (name && NAMES.has(name) ? [name] : []);
