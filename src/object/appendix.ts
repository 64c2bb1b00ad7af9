/**
 * Gives code that travels as a string at the end of the bundle. The source map has its lines too, where the bundle has
 * none of its own.
 *
 * @returns an error from the place of the string, and by how many lines those of the code come after that, or before
 */
export type Appendix = () => [place: Error, distance: number, code: string];

/** The text for GJS to run. Its stack traces name the bundle's file, and the lines that the source map has for it. */
export function source_of(appendix: Appendix): string {
  const [{ stack = '' }, distance, text] = appendix();
  const [, url, line] = /@(.*):(\d+):\d+$/m.exec(stack) ?? [];
  return `${'\n'.repeat(Number(line) + distance - 1)}${text}\n//# sourceURL=${url}\n`;
}
