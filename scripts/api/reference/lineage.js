// What a class extends. The source has calls such as derivable(Gtk.Box) there, and classes that no program can name.
import { join } from 'node:path';
import { ReflectionFlag, ReflectionKind, SignatureReflection } from 'typedoc';
import { root } from '../../commands.js';
import { add_links, declarations, in_library, is_unexported, link_to, written_name } from './symbols.js';

/** @typedef {import('typedoc').DeclarationReflection} Page */
/** @typedef {import('typescript').Symbol} Symbol */

const SOURCE = join(root, 'src/');

export class Lineage {
  #context;
  #checker;
  /** @type {Map<Symbol, Page>} */
  #pages = new Map();
  /** @type {Map<Page, Symbol[]>} those that a program can name, nearest first */
  #ancestors = new Map();

  /** @param {import('typedoc').Context} context */
  constructor(context) {
    this.#context = context;
    this.#checker = /** @type {import('typescript').Program} */ (context.programs[0]).getTypeChecker();
    const all = declarations(context.project, ReflectionKind.ClassOrInterface).flatMap((page) => {
      const symbol = context.getSymbolFromReflection(page);
      return symbol ? [{ page, symbol }] : [];
    });
    for (const { page, symbol } of all) if (!is_unexported(page)) this.#pages.set(symbol, page);
    for (const { page, symbol } of all) this.#ancestors.set(page, this.#named_bases(symbol));
    // Gtk.Button, which only adds constructors to GTK's class, stands for that too.
    for (const [page, [base]] of this.#ancestors)
      if (base && in_library(base)?.name === written_name(page)) this.#pages.set(base, page);

    for (const { page } of all) page.extendedTypes = page.implementedTypes = undefined; // or TypeDoc would show those
  }

  /**
   * Leaves each member of a class on one page: that of the first class to have it.
   *
   * @returns {void}
   */
  remove_inherited_members() {
    for (const page of this.#ancestors.keys()) {
      const base = this.#base_with_page(page)?.symbol;
      if (!base || !page.kindOf(ReflectionKind.Class)) continue;
      for (const member of [...(page.children ?? [])]) {
        const type = member.flags.isStatic
          ? this.#checker.getTypeOfSymbol(base)
          : this.#checker.getDeclaredTypeOfSymbol(base);
        const inherited = type.getProperty(member.name)?.declarations ?? [];
        const own = this.#context.getSymbolFromReflection(member)?.declarations;
        // An override of one of GTK's virtual functions is how a class works, not what it offers.
        const is_override = member.name.startsWith('vfunc_') && inherited.length > 0;
        if (is_override || own?.every((node) => inherited.includes(node)))
          this.#context.project.removeReflection(member);
      }
    }
  }

  /**
   * Gives each page its ancestors, and the classes right below it.
   *
   * @returns {void}
   */
  show_ancestors() {
    const { project } = this.#context;
    for (const each of Object.values(project.reflections)) {
      if (!(each.isDeclaration() || each instanceof SignatureReflection)) continue;
      each.inheritedFrom = each.overwrites = each.implementationOf = undefined;
      each.setFlag(ReflectionFlag.Inherited, false);
    }
    for (const [page, ancestors] of this.#ancestors) {
      const below = [...this.#ancestors.keys()]
        .filter((other) => !is_unexported(other) && this.#base_with_page(other)?.page === page)
        .sort((one, other) => written_name(one).localeCompare(written_name(other)))
        .map(link_to);
      const above = ancestors
        .filter((symbol, index) => ancestors[index - 1]?.name !== symbol.name || !this.#pages.has(symbol))
        .map((symbol) => this.#link_to_base(symbol, page));
      add_links(page, '@extends', above, ' → ');
      add_links(page, '@extendedBy', below, ', ');
    }
  }

  /**
   * @param {Page} page
   * @returns {{ symbol: Symbol, page: Page | undefined } | undefined} the nearest ancestor that has a page of its own
   */
  #base_with_page(page) {
    const symbol = this.#ancestors.get(page)?.find((each) => (this.#pages.get(each) ?? page) !== page);
    return symbol && { symbol, page: this.#pages.get(symbol) };
  }

  /**
   * @param {Symbol} symbol
   * @returns {Symbol[]}
   */
  #named_bases(symbol) {
    const type = this.#checker.getDeclaredTypeOfSymbol(symbol);
    const base = (type.getBaseTypes() ?? [])
      .flatMap((each) => (each.isIntersection() ? each.types : [each]))
      .map((each) => each.getSymbol())
      .find((each) => each && (each.valueDeclaration || !symbol.valueDeclaration));
    if (!base) return [];
    const is_named =
      this.#pages.has(base) || !base.declarations?.[0]?.getSourceFile().fileName.startsWith(SOURCE);
    return [...(is_named ? [base] : []), ...this.#named_bases(base)];
  }

  /**
   * @param {Symbol} symbol
   * @param {Page} from
   * @returns {import('typedoc').CommentDisplayPart}
   */
  #link_to_base(symbol, from) {
    const [page, native] = [this.#pages.get(symbol), in_library(symbol)];
    if (page && page !== from) return link_to(page);
    if (!native) return { kind: 'text', text: symbol.name };
    return { kind: 'text', text: `${page ? "GTK's own " : ''}[${native.name}](${native.url})` };
  }
}
