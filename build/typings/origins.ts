import { blocks_with, members_with, owner_of, type Member } from './gir-blocks.js';

/** Where a program can get an object of some type from, if it does not name that type. */
export interface Origins {
  /** The classes that extend or implement it. */
  classes: string[];
  /** The functions, properties and signals that give one. */
  members: string[];
}

/** Those that the type's own library has. */
export function origins_of(gir: Buffer, type: string): Origins {
  const users = (name: string): Member[] =>
    [...members_with(gir, `type name="${name}"`)].filter(({ owner }) => owner !== type);
  const gives = (member: Member): boolean =>
    /^(property|glib:signal)$/.test(member.kind) ||
    member.xml().split('<parameters>')[0]!.includes(`type name="${type}"`);

  const members = users(type).flatMap((member) =>
    member.kind === 'callback' ? users(member.name) : gives(member) ? [member] : [],
  );
  const subclasses = [`parent="${type}"`, `implements name="${type}"`].flatMap((text) => [
    ...blocks_with(gir, text),
  ]);
  return {
    classes: subclasses.flatMap((block) => owner_of(block) ?? []),
    members: members.map(({ name }) => name.replace(/_finish$/, '')),
  };
}
