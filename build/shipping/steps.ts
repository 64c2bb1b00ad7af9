import { Failure } from '../support/failure.js';
import { try_tool } from '../support/tools.js';
import type { Release } from './release.js';

const LINES_OF_A_FAILURE = 40;

/** Tells of something that does not stop the package, but that its maker should know. */
export const remark = (text: string): void => console.error(`xfc: ${text}`);

/** Runs a packaging tool at the date of the release. Those say much, which is shown only if they fail. */
export function run_step(
  { date }: Release,
  [command = '', ...args]: string[],
  cwd: string,
  variables: NodeJS.ProcessEnv = {},
): void {
  const env = { ...process.env, SOURCE_DATE_EPOCH: String(date.getTime() / 1000), ...variables };
  const { status, stdout, stderr } = try_tool(command, args, { cwd, env });
  if (status === 0) return;
  const ends = [stdout, stderr].flatMap((text) => text.trimEnd().split('\n').slice(-LINES_OF_A_FAILURE));
  throw new Failure(`${command} failed:\n${ends.join('\n').trim()}`);
}
