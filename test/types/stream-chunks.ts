export async function read({ body }: Response): Promise<void> {
  for await (const chunk of body!) print(chunk.trim()); // TS2339
  for await (const text of body!.pipeThrough(new TextDecoderStream())) print(text.byteLength); // TS2339
}
export const made: ReadableStream<string> = new ReadableStream<string>();
