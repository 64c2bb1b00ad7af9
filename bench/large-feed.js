// A feed of 20 MB.

const SIZE = 20_000_000;
const WORDS = 'Fünf Boxkämpfer jagen &amp;amp; überqueren &lt;em&gt;den großen&lt;/em&gt; Deich. ';

/**
 * @param {number} count how many entries share the 20 MB
 * @returns {Buffer} RSS, with HTML in its entries
 */
export function large_feed(count = 10_000) {
  const item = (/** @type {number} */ index) => {
    const date = new Date(Date.UTC(2024, 0, 1) - index * 60_000).toUTCString();
    const start = `<item><title>Entry ${index}: the quick brown fox jumps over the lazy dog</title><link>/entries/${index}</link><pubDate>${date}</pubDate><description>`;
    const end = '</description></item>\n';
    const paragraph = `&lt;p&gt;${WORDS}&lt;/p&gt;`;
    const room = SIZE / count - start.length - end.length;
    return start + paragraph.repeat(Math.max(0, Math.ceil(room / Buffer.byteLength(paragraph)))) + end;
  };
  const items = Array.from({ length: count }, (_, index) => item(index)).join('');
  return Buffer.from(`<rss version="2.0"><channel><title>Large</title>${items}</channel></rss>`);
}
