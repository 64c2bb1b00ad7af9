import { escape_xml } from '../../src/gtk/toolkit/xml.js';
import { has_failed, is_skipped, type Result } from './results.js';

const indent = (text: string, prefix: string): string => text.replace(/^/gm, prefix);

const on_one_line = (text: string): string => text.replace(/\s+/g, ' ');

function details_of({ problems, screenshot }: Result): string {
  return [...problems, ...(screenshot ? [`Screenshot: ${screenshot}`] : [])].join('\n');
}

/** The lines for one test, as people read them. They are printed as each test ends. */
export function spec_entry(result: Result, previous: Result | undefined): string {
  const { file, name, milliseconds, output, skipped } = result;
  const below = [details_of(result), ...output].filter(Boolean).map((text) => indent(text, '      '));
  const line = skipped
    ? `  - ${name} (skipped: ${on_one_line(skipped)})`
    : `  ${has_failed(result) ? '✖' : '✔'} ${name} (${Math.round(milliseconds)} ms)`;
  return [...(previous?.file === file ? [] : [file]), line, ...below].join('\n');
}

export function spec_summary(results: Result[]): string {
  const failed = results.filter(has_failed);
  const names = failed.map(({ file, name }) => `  ✖ ${file}: ${name}`);
  const skipped = results.filter(is_skipped).length;
  const counts = `${results.length - failed.length - skipped} passed, ${failed.length} failed`;
  return [`\n${counts}${skipped > 0 ? `, ${skipped} skipped` : ''}`, ...names].join('\n');
}

export function tap(results: Result[]): string {
  const escaped = (text: string): string => on_one_line(text.replace(/[\\#]/g, '\\$&'));
  const lines = results.flatMap((result, index) => {
    const title = escaped(`${result.file}: ${result.name}`);
    const directive = result.skipped ? ` # SKIP ${escaped(result.skipped)}` : '';
    const yaml = ['  ---', `  message: ${JSON.stringify(details_of(result))}`, '  ...'];
    return [
      `${has_failed(result) ? 'not ok' : 'ok'} ${index + 1} - ${title}${directive}`,
      ...(has_failed(result) ? yaml : []),
      ...result.output.map((text) => indent(text, '# ')),
    ];
  });
  return ['TAP version 13', ...lines, `1..${results.length}`, ''].join('\n');
}

export function junit(results: Result[]): string {
  // XML has no way to write most control characters.
  const xml = (text: string): string =>
    escape_xml(text.replace(/[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]/gu, '\uFFFD'));
  const counts = (some: Result[]): string =>
    `tests="${some.length}" failures="${some.filter(has_failed).length}"` +
    (some.some(is_skipped) ? ` skipped="${some.filter(is_skipped).length}"` : '');
  const test_case = (result: Result): string[] => [
    `    <testcase classname="${xml(result.file)}" name="${xml(result.name)}" time="${(result.milliseconds / 1000).toFixed(3)}">`,
    ...result.problems
      .slice(0, 1)
      .map(
        (first) =>
          `      <failure message="${xml(first.split('\n')[0] ?? '')}">${xml(details_of(result))}</failure>`,
      ),
    ...(result.skipped ? [`      <skipped message="${xml(result.skipped)}"/>`] : []),
    ...(result.output.length > 0 ? [`      <system-out>${xml(result.output.join('\n'))}</system-out>`] : []),
    '    </testcase>',
  ];
  const suites = [...new Set(results.map(({ file }) => file))].flatMap((name) => {
    const own = results.filter(({ file }) => file === name);
    return [`  <testsuite name="${xml(name)}" ${counts(own)}>`, ...own.flatMap(test_case), '  </testsuite>'];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts(results)}>`,
    ...suites,
    '</testsuites>',
    '',
  ].join('\n');
}
