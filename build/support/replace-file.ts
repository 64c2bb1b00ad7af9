import {
  accessSync,
  chmodSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';

/** Gives a person's file a new text. A full disk or a kill leaves the old one, and a link stays a link. */
export function replace_file(file: string, text: string): void {
  const target = realpathSync(file);
  if (readFileSync(target).equals(Buffer.from(text))) return;
  accessSync(target, constants.W_OK);
  const { mode, uid, gid, nlink } = statSync(target);
  const draft = `${target}.${process.pid}~`;
  try {
    writeFileSync(draft, text, { mode });
    chmodSync(draft, mode);
    const made = statSync(draft);
    // A rename would give the file to another owner, or part it from its other names.
    if (made.uid === uid && made.gid === gid && nlink === 1) renameSync(draft, target);
    else writeFileSync(target, text);
  } finally {
    rmSync(draft, { force: true });
  }
}
