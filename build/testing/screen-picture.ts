import { readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';

/** A PNG of the screen that Xvfb keeps in `file`. It needs no help from a program that has hung. */
export function screen_picture(file: string): Buffer {
  const xwd = readFileSync(file);
  const [header_size = 0, width = 0, height = 0, stride = 0, colours = 0] = [0, 4, 5, 12, 19].map((field) =>
    xwd.readUInt32BE(4 * field),
  );
  const pixels = xwd.subarray(header_size + 12 * colours);
  const is_big_endian = xwd.readUInt32BE(4 * 7) === 1;

  // Each row begins with the number of its filter, which is none.
  const rows = Buffer.alloc(height * (1 + 3 * width));
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const at = y * stride + 4 * x;
      const rgb = is_big_endian ? pixels.readUIntBE(at + 1, 3) : pixels.readUIntLE(at, 3);
      rows.writeUIntBE(rgb, y * (1 + 3 * width) + 1 + 3 * x, 3);
    }

  const EIGHT_BIT_RGB = Buffer.from([8, 2, 0, 0, 0]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([uint32(width), uint32(height), EIGHT_BIT_RGB])),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  // Node has zlib.crc32() only from 20.15. A gzip stream ends with that sum and a length.
  const crc = gzipSync(body).subarray(-8).readUInt32LE();
  return Buffer.concat([uint32(data.length), body, uint32(crc)]);
}
