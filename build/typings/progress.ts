/** Shows `message` while `work` runs: with a ticking clock on a terminal, and as one plain line in a log. */
export async function with_progress(message: string, work: () => Promise<void>): Promise<void> {
  const { stderr } = process;
  if (!stderr.isTTY) {
    stderr.write(`${message}...\n`);
    return work();
  }

  const start = Date.now();
  const show = (): boolean => stderr.write(`\r${message}... ${Math.round((Date.now() - start) / 1000)} s`);
  const timer = setInterval(show, 1000);
  show();
  try {
    await work();
  } finally {
    clearInterval(timer);
    stderr.write('\n');
  }
}
