import Gio from 'gi://Gio?version=2.0';
import { attempt } from './failures.js';

/** The attributes that say who may do what with a file, and the extended ones. */
export const ACCESS = 'unix::uid,unix::gid,unix::mode,xattr::*,xattr-sys::*';

const ACL = 'xattr-sys::system.posix_acl_access';

/** "u::rw-,g::---,o::---" as Linux stores it. A list that says no more than a mode removes the file's list. */
const NO_ACL = ['02000000', '01000600ffffffff', '04000000ffffffff', '20000000ffffffff']
  .join('')
  .replace(/../g, '\\x$&');

/** These are the kernel's checksums of the old contents. */
const CHECKSUMS = /^xattr-sys::security\.(ima|evm)$/;

const { NONE } = Gio.FileQueryInfoFlags;

/**
 * Gives a private `file` the access that `old` describes, and says whether all of it could be given.
 * It stops at the first step that fails, since the next would open the file to the wrong people.
 */
export function copy_access(old: Gio.FileInfo, file: Gio.File): boolean {
  const present = (): Gio.FileInfo => file.query_info(ACCESS, NONE, null);
  const extended = [old, present()]
    .flatMap((info) => info.list_attributes(null) ?? [])
    .filter((name) => name.startsWith('xattr') && name !== ACL && !CHECKSUMS.test(name));

  const matches = (name: string): boolean =>
    present().get_attribute_as_string(name) === old.get_attribute_as_string(name);
  const copy = (name: string): boolean =>
    name.startsWith('unix')
      ? file.set_attribute_uint32(name, old.get_attribute_uint32(name), NONE, null)
      : file.set_attribute_string(
          name,
          old.get_attribute_string(name) ?? (name === ACL ? NO_ACL : ''),
          NONE,
          null,
        );

  // The mode is last: a new owner clears its setuid bit, and it would bring an inherited list into force.
  return ['unix::gid', 'unix::uid', ...extended, ACL, 'unix::mode'].every(
    (name) => matches(name) || (attempt(() => copy(name)) && matches(name)),
  );
}
