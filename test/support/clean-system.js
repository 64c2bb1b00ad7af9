// A Debian with only its essential packages, to do with as one likes. It needs root.
import { cpSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { apt_settings, SYSTEMS } from '../../scripts/debian.js';
import { succeed } from './installing.js';
import { folder_with } from './programs.js';

const HOUR = 3_600_000;

/** What the host needs to reach its mirrors and registries, the system needs too. */
const NETWORK = ['/etc/hosts', '/etc/resolv.conf', '/usr/local/share/ca-certificates'];
const NETWORK_VARIABLES = /^(https?_proxy|no_proxy|npm_config_registry|NODE_EXTRA_CA_CERTS)$/i;

// Not chroot or bubblewrap, in which a user can make no namespace, or cannot use sudo. The mounts and the processes
// end with the command.
const ENTER = `
  cd "$0" && mount --bind . "$PWD" && cd "$PWD"
  mount -t proc proc proc && mount --rbind /dev dev && mount --rbind /sys sys
  while [ "$1" != -- ]; do mkdir -p -m 1777 ".$1" && mount --bind "$1" ".$1" && shift; done && shift
  pivot_root . mnt && umount --lazy /mnt && exec "$@"`;

export class CleanSystem {
  root = join(folder_with(), 'system');

  /** `suite` is a name such as trixie. */
  constructor(suite) {
    const base = join(SYSTEMS, `${suite}-base`);
    if (!existsSync(base)) {
      rmSync(`${base}-part`, { recursive: true, force: true });
      mkdirSync(SYSTEMS, { recursive: true });
      succeed(['debootstrap', '--variant=minbase', suite, `${base}-part`], { timeout: HOUR });
      renameSync(`${base}-part`, base);
    }
    succeed(['cp', '-a', base, this.root]);
    for (const path of NETWORK.filter(existsSync)) this.copy_in(path, path);
    this.write('/etc/apt/apt.conf.d/90host', `${apt_settings()}\n`);
    this.run('apt-get -qq update');
  }

  /** The command line that runs a script in the system. `shared` are folders of the host that it sees in their places. */
  command(script, { user = 'root', env = {}, shared = [] } = {}) {
    const variables = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => NETWORK_VARIABLES.test(name))),
      HOME: user === 'root' ? '/root' : `/home/${user}`,
      USER: user,
      LANG: 'C.UTF-8',
      ...env,
      PATH: `/usr/local/bin:/usr/bin${user === 'root' ? ':/usr/sbin' : ''}`,
    };
    return [
      // unshare is deaf to SIGTERM, which ends the shell around it.
      ...['sh', '-c', 'setpriv --pdeathsig KILL "$@"; exit', 'sh'],
      ...['unshare', '--mount', '--pid', '--kill-child', 'sh', '-ec', ENTER, this.root, ...shared, '--'],
      ...['setpriv', '--reuid', user, '--regid', user, '--init-groups', '--pdeathsig', 'keep'],
      ...['env', '-i', ...Object.entries(variables).map((pair) => pair.join('='))],
      // The first process of a namespace must collect the orphans, as a shell does while it waits.
      ...['bash', '-ec', `cd\n${script}\nexit`],
    ];
  }

  /** Runs a script that must succeed, and returns what it printed. */
  run(script, { input, ...options } = {}) {
    const env = { PATH: `${process.env.PATH}:/usr/bin:/usr/sbin` };
    return succeed(this.command(script, options), { env, input, timeout: 2 * HOUR, maxBuffer: 2 ** 28 });
  }

  install(packages) {
    this.run(`DEBIAN_FRONTEND=noninteractive apt-get -qq install --yes --no-install-recommends ${packages}`);
  }

  copy_in(from, to) {
    cpSync(from, join(this.root, to), { recursive: true, dereference: true });
  }

  write(file, text) {
    mkdirSync(dirname(join(this.root, file)), { recursive: true });
    writeFileSync(join(this.root, file), text);
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true });
  }
}
