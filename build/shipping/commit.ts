import { Failure } from '../support/failure.js';
import { tool, try_tool } from '../support/tools.js';

export interface Commit {
  /** It stands in for the clock, so that each build of a commit gives the same bytes. */
  date: Date;
  author: Person;
}

export interface Person {
  name: string;
  email: string;
}

/** The commit that `meson dist` will pack. The project in `cwd` must not differ from it. */
export function last_commit(cwd: string): Commit {
  const log = try_tool('git', ['log', '-1', '--no-show-signature', '--format=%ct%n%an%n%ae'], { cwd });
  if (log.status !== 0 || !tool('git', ['ls-files', 'meson.build'], { cwd }))
    throw new Failure(
      'a package is made from the last commit, and git has none of this project with its meson.build. Make one:\n' +
        `  git init && git add -A && git commit -m 'First release'\n${log.stderr}`.trimEnd(),
    );
  const changes = tool('git', ['status', '--short', '--untracked-files=no', '.'], { cwd });
  if (changes)
    throw new Failure(
      `a package is made from the last commit. Commit these changes first:\n${changes.trimEnd()}`,
    );
  const [seconds, name = '', email = ''] = log.stdout.split('\n');
  return { date: new Date(Number(seconds) * 1000), author: { name, email } };
}
