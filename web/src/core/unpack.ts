/** Base64 is the one form that file:// lets through. */
export function decode(base64: string): Uint8Array<ArrayBuffer> {
  const native = (Uint8Array as { fromBase64?: (text: string) => Uint8Array<ArrayBuffer> }).fromBase64;
  if (native) return native(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Pieces whose lengths are multiples of four. They take less time one by one than joined. */
export function decodePieces(pieces: string[]): Uint8Array<ArrayBuffer> {
  const decoded = pieces.map(decode);
  const bytes = new Uint8Array(decoded.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of decoded) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

export async function inflate(gzipped: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  const reader = readable.getReader();
  // A gzip file ends with the size of what it holds.
  const bytes = new Uint8Array(new DataView(gzipped.slice(-4).buffer).getUint32(0, true));
  const gather = async (): Promise<void> => {
    for (let at = 0, read = await reader.read(); !read.done; read = await reader.read()) {
      bytes.set(read.value, at);
      at += read.value.length;
    }
  };
  await Promise.all([gather(), writer.write(gzipped), writer.close()]);
  return bytes;
}

export async function unpack(gzipped: Uint8Array<ArrayBuffer>): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await inflate(gzipped));
}

const PIECE = 45_000;

/** The same for a browser, which validates the code on other threads while the rest is still being inflated. */
export function unpackAsStream(gzipped: Uint8Array<ArrayBuffer>): Promise<WebAssembly.Module> {
  let at = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(stream) {
      if (at < gzipped.length) stream.enqueue(gzipped.subarray(at, at + PIECE));
      else stream.close();
      at += PIECE;
    },
  });
  const program = pieces.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compileStreaming(new Response(program, { headers: { "Content-Type": "application/wasm" } }));
}

/** Gives a Go program the 16 MB that it would otherwise ask for a little at a time. */
export function reserve(instance: WebAssembly.Instance): void {
  (instance.exports.mem as WebAssembly.Memory).grow(256);
}
