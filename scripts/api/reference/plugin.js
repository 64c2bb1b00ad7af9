// TypeDoc shows the source as it is written. This plugin makes it show the API as a program sees it.
import { Converter } from 'typedoc';
import ts from 'typescript';
import { Lineage } from './lineage.js';
import { add_library_page, trim_library_pages } from './library-pages.js';
import { name_users, prune_unexported } from './unexported.js';

/** After the other plugins, which add the unexported types and remove the private members. */
const LATE = -1000;

/**
 * @param {import('typedoc').Application} application
 * @returns {void}
 */
export function load({ converter }) {
  converter.on(Converter.EVENT_CREATE_SIGNATURE, keep_name_of_rest_type);
  converter.on(
    Converter.EVENT_RESOLVE_BEGIN,
    (context) => {
      add_library_page(context, 'GObject', 'Object');
      const lineage = new Lineage(context);
      lineage.remove_inherited_members();
      trim_library_pages(context);
      const users = prune_unexported(context);
      const finish = () => {
        lineage.show_ancestors();
        name_users(users);
      };
      converter.on(Converter.EVENT_RESOLVE_END, finish, LATE);
    },
    LATE,
  );
}

/**
 * TypeDoc spells the type of a rest parameter out, which for a dialog's buttons takes several screens.
 *
 * @param {import('typedoc').Context} context
 * @param {import('typedoc').SignatureReflection} signature
 * @param {ts.SignatureDeclaration | ts.JSDocSignature} [declaration]
 * @returns {void}
 */
function keep_name_of_rest_type(context, signature, declaration) {
  const [last, node] = [signature.parameters?.at(-1), declaration?.parameters.at(-1)];
  if (last?.flags.isRest && last.type?.type === 'union' && node && ts.isParameter(node) && node.type)
    last.type = context.converter.convertType(context, node.type);
}
