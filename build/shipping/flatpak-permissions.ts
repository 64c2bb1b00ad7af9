// The least that a program needs from its sandbox. File dialogs, links and notifications go through portals.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import ts from 'typescript';
import type { Release } from './release.js';
import { remark } from './steps.js';

const FOR_A_WINDOW = ['--share=ipc', '--socket=fallback-x11', '--socket=wayland', '--device=dri'];

/** A permission, the libraries that need it, and the classes of GTK and Gio that do. */
const NEEDS: [permission: string, libraries: RegExp, classes: RegExp][] = [
  ['--share=network', /^(Soup|WebKit)-/, /\bGio\.(SocketClient|Resolver)\b/],
  ['--socket=pulseaudio', /^(Gst|GSound)/, /\bGtk\.?(MediaFile|Video)\b/],
];

export function permissions_of({ id, libraries, sources }: Release): string[] {
  const modules = [...libraries.required, ...libraries.optional];
  const texts = sources
    .filter((file) => /\.([cm]?[jt]sx?|ui|blp)$/.test(file))
    .map((file) => ({ file, text: readFileSync(file, 'utf8') }));
  const needed = NEEDS.filter(
    ([, library, classes]) =>
      modules.some((each) => library.test(each)) || texts.some(({ text }) => classes.test(text)),
  );
  const on_buses = texts.flatMap(({ file, text }) =>
    text.includes('DBus.') ? bus_names(id, file, text) : [],
  );
  return [...FOR_A_WINDOW, ...needed.map(([permission]) => permission), ...new Set(on_buses.sort())];
}

/** What each call allows, and which of its arguments is the name. */
const BUS_CALLS: Partial<Record<string, [permission: string, index: number]>> = {
  'DBus.proxy': ['talk-name', 2],
  'DBus.own_name': ['own-name', 1],
};

function bus_names(id: string, file: string, text: string): string[] {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const constants = source.statements
    .filter(ts.isVariableStatement)
    .flatMap((each) => each.declarationList.declarations);
  const value_of = (node: ts.Node | undefined): string | undefined => {
    const value = constants.find(({ name }) => name.getText() === node?.getText())?.initializer ?? node;
    return value && ts.isStringLiteralLike(value) ? value.text : undefined;
  };
  const is_granted = (name: string): boolean =>
    [id, `org.mpris.MediaPlayer2.${id}`, 'org.freedesktop.portal', 'org.freedesktop.DBus'].some((start) =>
      `${name}.`.startsWith(`${start}.`),
    );

  const permissions: string[] = [];
  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit);
    if (!ts.isCallExpression(node)) return;
    const [permission, index = 0] = BUS_CALLS[node.expression.getText()] ?? [];
    if (!permission) return;
    const name = value_of(node.arguments[index]);
    const bus = /\bbus: *['"]system['"]/.test(node.getText()) ? 'system-' : '';
    if (name === undefined) {
      const place = `${relative('.', file)}:${source.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
      remark(
        `the bus name at ${place} is no string of that file. The sandbox needs --${bus}${permission}=NAME in data/flatpak.json.`,
      );
    } else if (bus || !is_granted(name)) permissions.push(`--${bus}${permission}=${name}`);
  };
  visit(source);
  return permissions;
}
