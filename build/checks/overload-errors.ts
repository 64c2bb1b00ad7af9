import ts from 'typescript';

const NO_OVERLOAD = 2769;

/**
 * Where a constructor has XFC's overloads, the compiler says why an object fits none of them. This keeps what it
 * says of the one that takes properties. Any other error stays as it is.
 */
export function about_properties(error: ts.Diagnostic): ts.Diagnostic {
  const { code, file, start = 0, messageText } = error;
  if (code !== NO_OVERLOAD || !file || typeof messageText === 'string' || !is_about_object(file, start))
    return error;

  const overloads = messageText.next ?? [];
  const overload = overloads.find(({ messageText }) =>
    /'\(properties\??: |^The last overload/.test(messageText),
  );
  const [reason] = overload?.next ?? [];
  if (!reason) return error;
  return { ...error, code: reason.code, messageText: reason, relatedInformation: undefined };
}

/** Whether `position` is in a `new` or a `super()` whose one argument is an object literal. */
function is_about_object(file: ts.SourceFile, position: number): boolean {
  const call = construction_at(file, position);
  return call?.arguments?.length === 1 && ts.isObjectLiteralExpression(call.arguments[0]!);
}

/** The innermost call around `position`, if that is a `new` or a `super()`. */
export function construction_at(
  file: ts.SourceFile,
  position: number,
): ts.NewExpression | ts.CallExpression | undefined {
  const has_position = (node: ts.Node): ts.Node | undefined =>
    node.getStart() <= position && position < node.end ? node : undefined;
  let call: ts.NewExpression | ts.CallExpression | undefined;
  for (let node: ts.Node | undefined = file; node; node = node.forEachChild(has_position))
    if (ts.isCallOrNewExpression(node)) call = node;
  return call && (ts.isNewExpression(call) || call.expression.kind === ts.SyntaxKind.SuperKeyword)
    ? call
    : undefined;
}
