// The flags that tell msgfmt and translators' editors what a translation must keep.
import { names_in } from '../../src/i18n/placeholders.js';
import { gettext } from './gettext-tools.js';
import { parse_po, type Message } from './po-format.js';

/** A message, and what the code around it says of its format. */
export interface Found extends Message {
  /** Comments such as `xgettext: no-javascript-format`. */
  directives?: string[];
  /** Its translation goes to a printf. */
  is_formatted?: boolean | undefined;
}

export function with_flags(messages: Found[]): Message[] {
  const judged = judged_by_xgettext(messages);
  return messages.map((message, index) => {
    const flags = [...(message.flags ?? []), ...(judged.get(index) ?? [])];
    if (has_placeholders(message) && !flags.includes('no-python-brace-format'))
      flags.push('python-brace-format');
    return { ...message, flags: [...new Set(flags)] };
  });
}

const text_of = ({ id, plural }: Message): string => `${id} ${plural ?? ''}`;

// gettext knows "{name}" from Python, and refuses a flagged message that has any other brace.
function has_placeholders(message: Message): boolean {
  const text = text_of(message);
  return (
    !message.is_plain &&
    names_in(text).size > 0 &&
    !/[{}]/.test(text.replace(/\{\{|\}\}|\{[a-z_]\w*\}/gi, ''))
  );
}

// xgettext takes even "50% done" for a format. A message of the framework's own _() is one only if it plainly looks so.
function may_be_printf(message: Found): boolean {
  const text = text_of(message);
  if (!text.includes('%')) return false;
  const has_odd_sign = text.replace(/%%|%(\d+\$)?(\.\d+f|[sd])/g, '').includes('%');
  return Boolean(message.is_formatted) || (!has_odd_sign && names_in(text).size === 0);
}

/** The flags by the index of each message. xgettext misreads TypeScript, so it gets a file of plain calls. */
function judged_by_xgettext(messages: Found[]): Map<number, string[]> {
  const calls = messages.flatMap((message, index) => {
    const { id, plural, directives = [] } = message;
    const is_printf = may_be_printf(message);
    if (!is_printf && directives.length === 0) return [];
    const ascii = (text: string): string => text.replace(/[^ -~]/g, '?');
    const texts = [id, ...(plural === undefined ? [] : [plural])].map((text) =>
      JSON.stringify(is_printf ? ascii(text) : '?'),
    );
    const comments = directives.map((directive) => `// ${ascii(directive)}\n`).join('');
    return `${comments}${plural === undefined ? 'one' : 'many'}("${index}", ${texts.join(', ')});\n`;
  });
  if (calls.length === 0) return new Map();

  const options = ['--language=JavaScript', '--keyword=one:1c,2', '--keyword=many:1c,2,3', '--output=-', '-'];
  const template = gettext('xgettext', options, { file: 'the messages', text: calls.join('') });
  return new Map(parse_po(template).map(({ context, flags }) => [Number(context), flags]));
}
