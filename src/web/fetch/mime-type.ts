// The package's index would bring its tables for sniffing too.
// @ts-expect-error -- it has no typings
import MIMEType from 'whatwg-mimetype/lib/mime-type.js';

export interface MimeType {
  readonly essence: string;
  readonly parameters: { get(name: string): string | undefined };
  toString(): string;
}

export const parse_mime_type = (text: string): MimeType | null =>
  (MIMEType as { parse(text: string): MimeType | null }).parse(text);

/** The last valid type in a Content-Type header, which a server may have sent more than once. */
export function content_type_of(header: string | null): MimeType | undefined {
  const types = (header?.match(/(?:"(?:\\.|[^"\\])*"?|[^,"])+/g) ?? []).flatMap(
    (text) => parse_mime_type(text) ?? [],
  );
  return types.filter(({ essence }) => essence !== '*/*').at(-1);
}
