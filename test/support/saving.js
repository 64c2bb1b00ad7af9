// A program that calls save_file(), and shell scripts that run it as other users, on small disks and to its death.
import assert from 'node:assert/strict';
import { chmodSync, copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build_source, execute } from './programs.js';

const PROGRAM = `
  import { Gio, GLib, save_file } from 'xfc-gjs';
  import System from 'system';

  const [path, letter = 'n', count = '3', event] = System.programArgs;
  const file = Gio.File.new_for_commandline_arg(path);
  const shell = (script) => GLib.spawn_sync(null, ['/bin/sh', '-c', script], null, 0, null);
  const die = () => shell('kill -9 $PPID');
  const size = () => file.query_info('standard::size', 0, null).get_size();
  const when_torn = (deed) => {
    const old = size();
    GLib.idle_add(GLib.PRIORITY_DEFAULT, () => !(size() > 0 && size() < old) || (deed(), false));
  };
  const options = {
    private: { private: true },
    'die-early': { progress: die },
    'die-late': { before_replace: die },
    'die-in-place': { before_replace: () => when_torn(die) },
    meanwhile: { before_replace: () => void shell(GLib.getenv('MEANWHILE')) },
    'meanwhile-in-place': { before_replace: () => when_torn(() => shell(GLib.getenv('MEANWHILE'))) },
  }[event];

  const loop = new GLib.MainLoop(null, false);
  const code_of = (error) => Object.keys(Gio.IOErrorEnum).find((name) => Gio.IOErrorEnum[name] === error.code);
  save_file(file, letter.repeat(Number(count)), options)
    .then(() => print('saved'), (error) => print(event === 'message' ? error.message : (code_of(error) ?? error)))
    .finally(() => loop.quit());
  loop.run();`;

// Other users must be able to reach it.
const top = mkdtempSync(join(tmpdir(), 'xfc-saving-'));
process.once('exit', () => execute(['chmod', '-R', 'u+rwx', top]) && rmSync(top, { recursive: true }));
const bundle = join(top, 'save.js');
copyFileSync(build_source(PROGRAM), bundle);
chmodSync(top, 0o755);
chmodSync(bundle, 0o644);

/** The options of a test that only root can run. For anyone else, the report shows it as skipped, and why. */
export const AS_ROOT = { skip: process.getuid() !== 0 && 'needs root, to act as other users and to mount' };

/** Runs its arguments on the system that "gjs" belongs to, which for the other stack is not this one. */
const BESIDE_GJS = [
  'gjs',
  '-c',
  'const { Gio } = imports.gi; const child = Gio.Subprocess.new(ARGV, 0); child.wait(null); imports.system.exit(child.get_exit_status())',
];

export class Place {
  folder = mkdtempSync(join(top, 'f'));

  /** @param {string} set_up a script that fills the folder */
  constructor(set_up = '') {
    chmodSync(this.folder, 0o755);
    this.host(set_up);
  }

  /** Runs a script with this system's tools, and gives what it printed. */
  host(script, wrapper = []) {
    const env = { PATH: process.env.PATH, HOME: '/nonexistent', LANG: 'C.UTF-8', GIO_USE_VFS: 'local' };
    const command = [...wrapper, 'sh', '-ec', `cd "$0"; ${script}`, this.folder];
    const { status, stdout, stderr } = execute(command, {
      env: { ...env, SAVE: `/usr/bin/gjs -m ${bundle}` },
    });
    assert.deepEqual([status, stderr.replace(/^Killed\n/gm, '')], [0, ''], stdout);
    return stdout.trim();
  }

  /** Runs a script in which `$SAVE FILE [LETTER COUNT [EVENT]]` saves, and prints "saved" or the error's code. */
  run(script, wrapper = []) {
    return this.host(script, [...BESIDE_GJS, ...wrapper]);
  }

  /** The same as user 4001, of group 4100 and of `groups`. */
  run_as_user(script, groups = '4100') {
    return this.run(script, ['setpriv', '--reuid=4001', '--regid=4100', `--groups=${groups}`]);
  }

  /** All that the system knows about who may use `name`, and its extended attributes. */
  access(name = 'a') {
    return this.host(
      `stat -c '%u:%g %a' ${name}; getfacl -cn ${name}; getfattr -d -m - -e hex ${name} | sed 1d | sort`,
    );
  }

  names() {
    return this.host('ls -A').split('\n');
  }

  /** The contents as runs of letters, such as "3n". */
  contents(name = 'a') {
    return runs_in(execute(['sh', '-c', `cat ${name}`], { cwd: this.folder, maxBuffer: 2 ** 28 }).stdout);
  }
}

function runs_in(text) {
  return (text.match(/o+|n+|m+|[^]/g) ?? []).map((run) => run.length + run[0]).join(' ');
}
