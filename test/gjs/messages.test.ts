import { _, C_, N_, ngettext } from 'xfc-gjs';
import { equal, test } from 'xfc-gjs/testing';

test('placeholders are filled once, and a value stays as it is', () => {
  equal(_('{a} {b} {a} {{a}}', { a: '{b} $& <', b: 0 }), '{b} $& < 0 {b} $& < {a}');
  equal(
    [_('{} {{'), _(''), N_('{a}'), C_('verb', 'Open {name}', { name: 'a' })],
    ['{} {{', '', '{a}', 'Open a'],
  );
});

test('any number chooses a plural form', () => {
  const counts = [1, -1, 0, 2, 1.5, 2 ** 32 + 1, NaN];
  equal(counts.map((count) => ngettext('one', 'many', count)).join(), 'one,one,many,many,many,many,many');
});
