// Writes api-report.md, or with --check [FILE] fails unless that is up to date and each export has a doc comment.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { give_up, root, succeeds, xfc } from '../commands.js';
import { set_up } from '../setup.js';

const [, , flag, REPORT = 'api-report.md'] = process.argv;
const FRESH = '_build/api-report.md';

await set_up(['run']);
const { public_declarations } = await import('./declarations.js'); // it needs the npm packages
const sections = public_declarations();
const report = [
  '# The public API\n\n`npm run api` writes this file. A line that changes or goes may break a program.',
  ...[...sections].map(([title, declared]) => {
    const texts = declared.map(({ name, text }) => `// ${name}\n${text}`).sort();
    return `## ${title}\n\n\`\`\`ts\n${texts.join('\n\n')}\n\`\`\``;
  }),
  `## Type names\n\n\`\`\`\n${type_names().join('\n')}\n\`\`\``,
  `## The xfc command\n\n\`\`\`\n${usage([]).join('\n')}\n\`\`\`\n`,
].join('\n\n');

const bare = [...sections.values()].flat().filter(({ is_documented }) => !is_documented);
if (bare.length > 0) give_up(`These exports need a doc comment: ${bare.map(({ name }) => name).join(', ')}`);

if (flag !== '--check') {
  writeFileSync(join(root, REPORT), report);
} else if (report !== readFileSync(resolve(root, REPORT), 'utf8')) {
  mkdirSync(join(root, '_build'), { recursive: true });
  writeFileSync(join(root, FRESH), report);
  succeeds(['diff', '--unified', REPORT, FRESH]);
  give_up('The public API has changed. If no program breaks by that, record it with "npm run api".');
}

/** @returns {string[]} what UI files call the framework's classes */
function type_names() {
  const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  );
  const sources = files.map((file) => readFileSync(join(root, 'src', file), 'utf8'));
  return sources.flatMap((source) => source.match(/(?<=set_type_name\(this, ')\w+/g) ?? []).sort();
}

/**
 * The arguments and options of a command, and of each below it, from their help.
 *
 * @param {string[]} command
 * @returns {string[]}
 */
function usage(command) {
  const help = execFileSync(process.execPath, [xfc, ...command, '--help'], { encoding: 'utf8' });
  const [options = '', commands = ''] = help.split('\nCommands:');
  const names = commands.match(/(?<=^ {2})(?!help)\w+/gm) ?? [];
  return [
    ...(options.match(/(?<=^Usage: ).*|^ {2}-(?!h,).*?(?= {2})/gm) ?? []),
    ...names.flatMap((name) => usage([...command, name])),
  ];
}
