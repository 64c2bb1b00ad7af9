import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { equal, ok, test, throws } from 'xfc-gjs/testing';
import { read_tags } from '../../src/gtk/menus/tags.ts';
import { make_manager, outline, UI } from '../support/menus.js';

const merged = (description) => make_manager(description).ui.get_ui();

test('get_ui() names every element, and reads back as itself', () => {
  const xml = merged(`<menubar><menu action="File"><separator/><placeholder/><separator/>
    <menuitem name="a &amp; &quot;b&quot; &lt;" action="New"/></menu></menubar><accelerator action="Quit" key="F2"/>`);
  equal(xml.split('\n'), [
    '<ui>',
    '  <menubar name="menubar">',
    '    <menu name="File" action="File">',
    '      <separator name="separator"/>',
    '      <placeholder name="placeholder"/>',
    '      <separator name="separator"/>',
    '      <menuitem name="a &amp; &quot;b&quot; &lt;" action="New"/>',
    '    </menu>',
    '  </menubar>',
    '  <accelerator name="Quit" action="Quit" key="F2"/>',
    '</ui>',
    '',
  ]);
  equal(merged(xml), xml);
});

test('a mark, line ends, comments and a declaration change nothing', () => {
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
  const bare = UI.replace(/<\/?ui>/g, '');
  const variants = [
    `\uFEFF${UI}`,
    UI.replaceAll('\n', '\r\n'),
    UI.replaceAll('\n', '\r'),
    `<!-- <toolbar> 😀 -->${UI.replaceAll('\n', '<!-- a -->\n')}<!-- end -->`,
    `\uFEFF${declaration}\r\n${UI}\r\n`,
    `\n  ${declaration}\n<!DOCTYPE ui>\n${UI}`,
    `${declaration}\n<!-- <ui> -->${bare}`,
  ];
  for (const variant of variants) equal(merged(variant), merged(UI));
});

const menu = (line) =>
  `<ui>\n<menubar name="Bar"><menu action="File"><menuitem action="Spell"/>\n${line}\n</menu></menubar></ui>`;

const FAULTS = [
  [menu('<menuitem action="New"</menuitem>'), /Unclosed start tag/],
  [menu('<menuitem action=New/>'), /Attribute value expected/],
  [menu('<menuitem action="A & B"/>'), /reference/],
  [menu('<menuitem action="Nope"/>'), /no action "Nope"/],
  [menu('<menuitem acton="Large"/>'), /needs an action/],
  [menu('<toolitem action="New"/>'), /<toolitem> cannot be here. <menu> may hold <menu>, <menuitem>/],
  [menu('<menuitem action="New"><separator/></menuitem>'), /<menuitem> must be empty/],
  [menu('<menuitem action="Large" position="middle"/>'), /"top" or "bot"/],
  [menu('<menu action="New"/>'), /"New" is a <menuitem> here already/],
  [menu('Open'), /cannot hold text/],
  ['<ui>\n<!-- 😀😀😀 -->\n<accelerator action="Nope"/></ui>', /no action "Nope"/],
  [
    '<ui>\n<!-- 😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀 -->\n<accelerator action></ui>',
    /Attribute value expected/,
  ],
  ['<ui>\n\n<accelerator action="New" key="<contol>N"/></ui>', /Unescaped `<`/],
  ['<ui>\n\n<accelerator action="New" key="&lt;contol>N"/></ui>', /"<contol>N" is no accelerator/],
  ['\n\n<interface/>', /<interface> cannot be here/],
];

test('a fault throws with its line, and leaves the UI as it was', async () => {
  const { ui } = make_manager();
  const bar = ui.get_widget('/Bar');
  const before = [ui.get_ui(), await outline(bar)];
  for (const [description, cause] of FAULTS)
    for (const [start, end] of [
      ['', '\n'],
      ['\uFEFF<?xml version="1.0"?>', '\r\n'],
    ]) {
      const text = start + description.replaceAll('\n', end);
      throws(() => ui.add_ui_from_string(text), /^Line 3 of the UI description: /);
      throws(() => ui.add_ui_from_string(text), cause);
      equal([ui.get_ui(), await outline(bar)], before);
    }
  throws(() => ui.add_ui_from_string('menus.xml'), /Import the file/);
  throws(() => ui.add_ui_from_string(''), /^Line 1.*Root element/);
  throws(() => ui.add_ui_from_string(new Uint8Array(1)), /must be a string/);
  bar.dispose();
});

test('over 1 MB or 64 levels is refused', () => {
  const nested = (levels) =>
    `<ui><popup>${'<menu action="File">'.repeat(levels - 2)}${'</menu>'.repeat(levels - 2)}</popup></ui>`;
  ok(merged(nested(64)));
  for (const description of [nested(65), nested(30_000), '<a>'.repeat(300_000)])
    throws(() => merged(description), /more than 64 levels/);

  const padded = (filler, bytes) => `<ui><!--${filler.repeat(bytes)}--></ui>`;
  ok(merged(padded('a', 999_000)));
  for (const description of [padded('a', 1_000_000), padded('é', 500_000)])
    throws(() => merged(description), /over 1 MB/);
});

test('an entity that a description defines is not expanded', () => {
  throws(() => merged('<!DOCTYPE ui [<!ENTITY a "New">]><ui><accelerator action="&a;"/></ui>'), /&a;/);
});

test('the newest description decides an action, until it is removed', () => {
  const { ui, action } = make_manager('<popup name="P"><menuitem name="Item" action="New"/></popup>');
  const id = ui.add_ui_from_string('<popup name="P"><menuitem name="Item" action="Open"/></popup>');
  equal(ui.get_action('/P/Item'), action('Open'));
  ui.remove_ui(id);
  equal(
    [ui.get_action('/ui/P/Item'), ui.get_action('/P/Nope'), ui.get_action('/P')],
    [action('New'), null, null],
  );
  throws(() => ui.remove_ui(id), /No description has the id/);
});

test('the reader agrees with a whole XML parser on what is well-formed, and on what that means', () => {
  const pieces = [
    'a',
    'é😀',
    ' ',
    '\n',
    '\t',
    '&amp;',
    '&apos;',
    '&#10;',
    '&#x1F600;',
    '&b;',
    '&',
    '<',
    '>',
    '"',
    "'",
  ];
  const value = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((list) => list.join(''));
  const gap = fc.constantFrom('', ' ', '\n\t');
  const filler = fc.constantFrom(
    '',
    '&#32;',
    '<!-- a -->',
    '<?a b?>',
    '<![CDATA[ ]]>',
    '<!',
    '</a>',
    '<menu',
  );
  const end = fc.constantFrom('/>', '></popup>', '></popup\n>', '>', '></menu>', ' name="b"/>', 'a="b"/>');
  const xml = fc
    .tuple(filler, gap, fc.constantFrom('"', "'"), value, end, filler)
    .map(
      ([a, gap, quote, value, end, b]) =>
        `<ui>${a}<popup name${gap}=${gap}${quote}${value}${quote}${gap}${end}${b}</ui>`,
    );
  const outcome = (read) => {
    try {
      return read();
    } catch {
      return null;
    }
  };
  let accepted = 0;
  const agrees = fc.property(xml, (text) => {
    const name = outcome(
      () => parseXml(text).root.children.find((child) => child.name === 'popup')?.attributes.name,
    );
    if (name !== null) accepted++;
    equal(
      outcome(() => read_tags(text).children[0]?.attributes.name),
      name,
    );
  });
  fc.assert(agrees, { numRuns: 3000, seed: 1 });
  ok(accepted > 100);
});

test('a CDATA section is text, which may be blank', () => {
  equal(read_tags('<ui><![CDATA[ ]]></ui>').text_line, undefined);
  equal(read_tags('<ui><![CDATA[\n&]]></ui>').text_line, 2);
});
