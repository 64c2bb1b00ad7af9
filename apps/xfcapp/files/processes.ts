// Names for processes, by which one XfcApp tells whether another still runs.
import { GLib } from 'xfc-gjs';

let own: string | undefined;

export function own_process(): string {
  return (own ??= name_of_process('self') ?? GLib.uuid_string_random());
}

export function is_running(name: string): boolean {
  return name === own_process() || name === name_of_process(String(parseInt(name)));
}

/** Ids are used again, so the name also has the time of the start, and the boot that it counts from. */
function name_of_process(id: string): string | undefined {
  try {
    const stat = read(`/proc/${id}/stat`);
    const [state, ...fields] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    if (state === 'Z') return undefined;
    return [parseInt(stat), fields[18], read('/proc/sys/kernel/random/boot_id').trim()].join('-');
  } catch {
    return undefined;
  }
}

const read = (path: string): string => new TextDecoder().decode(GLib.file_get_contents(path)[1]);
