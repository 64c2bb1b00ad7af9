import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { is_system_error } from './failure.js';
import { frame_mapper } from './stack-frames.js';
import { missing_tool } from './tools.js';

export const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface Gjs {
  /** Its fourth stream, if it was asked for, is a channel to the program. */
  child: ChildProcess;
  /** The exit status, as a shell would give it. */
  status: Promise<number>;
}

/** Starts a bundle on this terminal, with `env` laid over the environment, and the places in its errors mapped. */
export function start_gjs(bundle: string, args: string[], env: NodeJS.ProcessEnv, channel = false): Gjs {
  const child = spawn('gjs', ['-m', bundle, ...args], {
    stdio: ['inherit', 'inherit', 'pipe', ...(channel ? ['pipe' as const] : [])],
    env: { ...process.env, ...env },
  });
  const map = frame_mapper(bundle);
  child.stderr?.setEncoding('utf8').on('data', (text: string) => process.stderr.write(map(text)));
  return { child, status: status_of(child) };
}

async function status_of(child: ChildProcess): Promise<number> {
  try {
    const [status, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
    // A program that it started may hold the pipe for hours, so that is not waited for, once it is read.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    for (const stream of child.stdio) stream?.destroy();
    return status ?? 128 + constants.signals[signal];
  } catch (error) {
    throw is_system_error(error) && error.code === 'ENOENT' ? missing_tool('gjs') : error;
  }
}
