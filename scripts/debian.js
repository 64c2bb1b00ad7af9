// What the scripts and tests that make a Debian system of their own have in common.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where such systems are kept between runs. */
export const SYSTEMS = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'xfc-gjs');

/** @returns {string} the host's proxy and the like, which hold for a new system too, as lines for apt.conf */
export function apt_settings() {
  if (!existsSync('/usr/bin/apt-config')) return '';
  return execFileSync('apt-config', ['dump', 'Acquire'], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => /proxy|Check-/i.test(line))
    .join('\n');
}
