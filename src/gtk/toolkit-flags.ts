const SWITCHES = ['g-fatal-warnings', 'sync'] as const;
const OPTIONS = [
  'gtk-module',
  'gtk-debug',
  'gtk-no-debug',
  'gdk-debug',
  'gdk-no-debug',
  'display',
  'name',
  'class',
] as const;

export type Flag = (typeof SWITCHES)[number] | (typeof OPTIONS)[number];

/** Takes the toolkit's flags, in order, out of a command line. It leaves alone all that follows `--`. */
export function parse_flags(args: readonly string[]): { flags: [Flag, string][]; rest: string[] } {
  const flags: [Flag, string][] = [];
  const rest: string[] = [];
  const pending = [...args];

  for (let arg = pending.shift(); arg !== undefined; arg = pending.shift()) {
    const [, name, inline] = /^--([a-z-]+)(?:=(.*))?$/s.exec(arg) ?? [];
    const option = OPTIONS.find((flag) => flag === name);
    const flag = option ?? SWITCHES.find((flag) => flag === name);
    if (!flag) {
      rest.push(arg, ...(arg === '--' ? pending.splice(0) : []));
      continue;
    }
    const value = option ? (inline ?? pending.shift()) : '';
    if (value === undefined) throw new Error(`${arg} needs a value, as in ${arg}=VALUE.`);
    flags.push([flag, value]);
  }
  return { flags, rest };
}
