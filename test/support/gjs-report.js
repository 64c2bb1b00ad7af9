/**
 * Reads what harness.js and GLib wrote to stderr, and gives the problems of each test. A critical, a warning
 * or any other message is a problem, unless the test expected it.
 */
export function read_report(stderr, status) {
  const tests = [{ name: 'loads', output: '', expected: [], problems: [] }];
  let done = false;

  for (const line of stderr.split('\n')) {
    const event = line.startsWith('@@') ? JSON.parse(line.slice(2)) : { output: line };
    const name = event.done ? 'exits' : event.start;
    if (name) tests.push({ name, output: '', expected: [], problems: [] });
    const current = tests.at(-1);
    done ||= event.done;
    if (event.error) current.problems.push(event.error);
    if (event.expect) current.expected.push(new RegExp(event.expect));
    if (event.output) current.output += `${event.output}\n`;
  }
  if (!done || status !== 0)
    tests.at(-1).problems.push(`GJS ended with ${status}${done ? '' : ', too early'}`);

  return tests.map(({ name, output, expected, problems }) => {
    const messages = output.split(/^(?=\(\S+:\d+\): |\S+-Message: )/m).filter(Boolean);
    for (const pattern of expected) {
      const index = messages.findIndex((message) => pattern.test(message));
      if (index === -1) problems.push(`No message matched ${pattern}`);
      else messages.splice(index, 1);
    }
    return { name, problems: [...problems, ...messages] };
  });
}
