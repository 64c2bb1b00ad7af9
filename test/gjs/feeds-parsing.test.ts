import { equal, test, throws } from 'xfc-gjs/testing';
import { feed_url } from '../../apps/feeds/model/address.ts';
import { Feed } from '../../apps/feeds/model/feed.ts';
import { Folder } from '../../apps/feeds/model/folder.ts';
import { Library } from '../../apps/feeds/model/library.ts';
import { decode, encoding_of } from '../../apps/feeds/parsing/decode.ts';
import { parse_feed } from '../../apps/feeds/parsing/feed.ts';
import { parse_opml } from '../../apps/feeds/parsing/opml.ts';
import { text_of_html } from '../../apps/feeds/parsing/plain-text.ts';
import { merge } from '../../apps/feeds/storage/entries.ts';

// Nothing here is fetched.
const BASE = 'http://127.0.0.1/blog/feed';
const items = (xml) => parse_feed(`<rss><channel><title>T</title>${xml}</channel></rss>`, BASE).entries;

test('Atom gives plain text of each of its kinds, and links by xml:base', () => {
  const feed = parse_feed(
    `<?xml version="1.0"?><!-- <html> --><feed xmlns="http://www.w3.org/2005/Atom" xml:base="../a/">
      <title type="html">&lt;b&gt;Bold&lt;/b&gt; &amp;amp; so</title><author><name>Ada</name></author>
      <entry xml:base="b/"><id>1</id><title>1 &lt; 2</title><updated>2024-01-02T01:00:00+01:00</updated>
        <link rel="edit" href="edit"/><link href="c?x=1&amp;y"/>
        <content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml"><p>a &lt;b&gt;</p><p>c</p></div></content></entry>
      <entry><title>Two</title><link href="javascript:alert(1)"/><summary>&lt;p&gt; stays</summary></entry>
    </feed><!-- cached -->`,
    BASE,
  );
  equal(feed, {
    title: 'Bold & so',
    entries: [
      {
        id: '1',
        title: '1 < 2',
        author: 'Ada',
        link: 'http://127.0.0.1/a/b/c?x=1&y',
        date: Date.UTC(2024, 0, 2),
        text: 'a <b>\n\nc',
      },
      { id: undefined, title: 'Two', author: 'Ada', link: null, date: null, text: '<p> stays' },
    ],
  });
});

test('RSS 1.0 and 2.0 give their full text, their authors and their dates', () => {
  const dc = 'xmlns:dc="http://purl.org/dc/elements/1.1/"';
  const [old] = parse_feed(
    `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/" ${dc}>
      <channel><title>T</title></channel>
      <item><title>A</title><link>a</link><dc:creator>Ada</dc:creator><dc:date>2024-01-02</dc:date></item></rdf:RDF>`,
    BASE,
  ).entries;
  equal([old.author, old.link, old.date], ['Ada', 'http://127.0.0.1/blog/a', Date.UTC(2024, 0, 2)]);

  const [full] =
    items(`<item><guid>${BASE}/1</guid><title>a\x01\n b\uD800</title><description>Short</description>
    <content:encoded><![CDATA[<p>Long</p>]]></content:encoded></item>`);
  equal([full.title, full.link, full.text], ['a b', `${BASE}/1`, 'Long']);
  const dates = [
    'Tue, 02 Jan 2024 01:00:00 +0100',
    'Mon, 1 Jan 2024 19:00:00 EST',
    '02 Jan 2024 00:00 GMT',
    'Tue, 02 Jan 2024 02:00:00 CEST',
    'Tue, 02 Jan 2024 01:00:00 BST',
    'Tue, 02 Jan 2024 00:00:00 XYZT',
    'soon',
  ];
  equal(
    items(dates.map((date) => `<item><title>A</title><pubDate>${date}</pubDate></item>`).join('')).map(
      ({ date }) => date,
    ),
    [...Array(6).fill(Date.UTC(2024, 0, 2)), null],
  );
});

test('an RSS title keeps its tags, and loses a second layer of references', () => {
  const [{ title }] = items(
    '<item><title>It&amp;#8217;s&amp;#32;Vec&lt;T&gt; &amp;copy &amp;odd;</title></item>',
  );
  equal(title, 'It’s Vec<T> &copy &odd;');
});

test('HTML becomes paragraphs', () => {
  for (const [html, text] of [
    ['<h1>A</h1>\n<p>b\n <i>c</i> d<b>e</b> &amp; f<br>g</p>', 'A\n\nb c de & f\ng'],
    ['<ul><li><p>a</p></li><li>b</ul>c', '• a\n\n• b\n\nc'],
    ['<ol><li>a<ul><li>b</ul><li>c</ol>', '1. a\n\n    • b\n\n2. c'],
    ['<pre>a\n  b</pre><table><tr><td>1<td>2<tr><td>3</table>', 'a\n  b\n\n1 2\n3'],
    ['<style>p {}</style><script>a < b</script><img src="x" alt="A cat"><!-- no -->', '[A cat]'],
    ['Plain &lt; text\n\nin lines', 'Plain < text\n\nin lines'],
  ])
    equal(text_of_html(html), text);
});

test('the encoding is that of the first bytes, or else of the header, or else of the declaration', () => {
  const read = (bytes, type) => decode(Uint8Array.from(bytes), encoding_of(Uint8Array.from(bytes), type));
  const declared = (encoding, ...bytes) => [
    ...new TextEncoder().encode(`<?xml version="1.0" encoding='${encoding}'?>`),
    ...bytes,
  ];
  equal(read([0xff, 0xfe, 0xe9, 0], 'text/xml; charset=utf-8'), 'é');
  equal(read([0xef, 0xbb, 0xbf, 0xc3, 0xa9], 'text/xml; charset=latin1'), 'é');
  equal(read([0, 0x3c, 0, 0xe9]), '<é');
  equal(read(declared('utf-8', 0xe9), 'text/xml; charset="ISO-8859-1"').at(-1), 'é');
  equal(read(declared('windows-1251', 0xe9), 'text/xml').at(-1), 'й');
  equal(read(declared('Shift_JIS', 0x82, 0xa0)).at(-1), 'あ');
  equal(read(declared('UTF-16', 0xc3, 0xa9)).at(-1), 'é');
  equal(read([0x61, 0xff]), 'a\uFFFD');
});

test('a merge knows entries with no id or date again, and takes no entry twice', () => {
  const xml = `<item><guid>1</guid><title>Newer</title></item><item><guid>1</guid><title>Older</title></item>
    <item><link>same</link><title>A</title></item><item><link>same</link><title>B</title></item>
    <item><description>Bare</description></item><item><description>Bare</description></item>`;
  const articles = [];
  equal(merge(articles, items(xml), 1000), { added: 4, updated: 0 });
  equal(merge(articles, items(xml), 2000), { added: 0, updated: 0 });
  equal(
    merge(
      articles,
      items('<item><link>same</link><title>A</title><description>More</description></item>'),
      3000,
    ),
    { added: 0, updated: 1 },
  );
  equal(
    articles.map(({ title, text, date }) => [title, text, date]),
    [
      ['', 'Bare', 1000],
      ['B', '', 1000],
      ['A', 'More', 1000],
      ['Newer', '', 1000],
    ],
  );
});

test('OPML is read as other programs write it', () => {
  equal(
    parse_opml(
      `\n<?xml version="1.0"?><OPML><body><outline><outline title="A &amp; B" XMLURL='${BASE}'/></outline></body></OPML>`,
    ),
    [{ name: 'A & B', address: BASE }],
  );
  throws(() => parse_opml('<opml><body><outline text="Milk"/></body></opml>'), /lists no feeds/);
});

test('an address is taken as people write it', () => {
  equal(
    [' 127.0.0.1:8/a#b ', 'feed://127.0.0.1/a', 'feed:https://127.0.0.1/a', 'HTTP://127.0.0.1'].map(feed_url),
    ['https://127.0.0.1:8/a', 'http://127.0.0.1/a', 'https://127.0.0.1/a', 'http://127.0.0.1/'],
  );
  equal(['', 'news', 'a b.c', 'file:///a', 'javascript:1', 'http://'].map(feed_url), Array(6).fill(null));
});

test('Undo copes with a folder that has gone, and with a feed that is back', () => {
  const library = new Library();
  const [a, b] = [new Feed(`${BASE}/a`), new Feed(`${BASE}/b`)];
  const folder = new Folder('F', [a, b]);
  library.add(folder);
  const [undo_a, undo_folder] = [library.remove(a), library.remove(folder)];
  const again = new Feed(b.url);
  library.add(again);
  undo_a();
  undo_folder();
  equal([library.root.children, folder.children], [[folder, a, again], []]);
});
