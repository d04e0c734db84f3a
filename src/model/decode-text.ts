const PIECE_BYTES = 1 << 20;
/** Gzip inflates up to a thousandfold, and a browser inflates each piece whole. */
const GZIP_PIECE_BYTES = 1 << 15;

export interface DecodeOptions {
  /** The most bytes that the file may have, before and after inflating. */
  maxBytes: number;
  /** Called with the share of the file that has been read, up to 1. */
  onProgress?: ((share: number) => void) | undefined;
}

const formatSize = (bytes: number): string =>
  bytes < 2 ** 20 ? `${bytes} bytes` : `${Math.ceil(bytes / 2 ** 20).toLocaleString('en')} MB`;

const bytesOf = async (file: Blob, start: number, length: number): Promise<Uint8Array<ArrayBuffer>> =>
  new Uint8Array(await file.slice(start, start + length).arrayBuffer());

function streamOf(file: Blob, pieceBytes: number, { onProgress }: DecodeOptions): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    async pull(controller) {
      if (offset >= file.size) return controller.close();
      controller.enqueue(await bytesOf(file, offset, pieceBytes));
      offset += pieceBytes;
      onProgress?.(Math.min(1, offset / file.size));
    },
  });
}

async function* plainBytes(file: Blob, options: DecodeOptions): AsyncGenerator<Uint8Array> {
  const [first, second] = await bytesOf(file, 0, 2);
  const gzipped = first === 0x1f && second === 0x8b;
  const stream = streamOf(file, gzipped ? GZIP_PIECE_BYTES : PIECE_BYTES, options);
  const reader = (gzipped ? stream.pipeThrough(new DecompressionStream('gzip')) : stream).getReader();
  const explain = (cause: unknown): never => {
    throw gzipped ? new Error('The file is gzipped, and its data is truncated or damaged.', { cause }) : cause;
  };
  try {
    for (let total = 0; ;) {
      const { done, value } = await reader.read().catch(explain);
      if (done) return;
      total += value.byteLength;
      if (total > options.maxBytes) {
        throw new Error(`The file is too large: it inflates to more than ${formatSize(options.maxBytes)}.`);
      }
      yield value as Uint8Array;
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** Without a byte order mark, JSON still gives itself away: it begins with an ASCII character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return (first === 0xff && second === 0xfe) || second === 0 ? 'utf-16le' : 'utf-8';
}

/** Without bytes, ends the text. */
function decodeNext(decoder: TextDecoder, bytes?: Uint8Array): string {
  try {
    return decoder.decode(bytes, { stream: bytes !== undefined });
  } catch (cause) {
    const message = bytes
      ? 'The file is not valid UTF-8 or UTF-16. Save it as UTF-8.'
      : 'The file is truncated: it ends in the middle of a character.';
    throw new Error(message, { cause });
  }
}

/**
 * The text of a JSON file in pieces: UTF-8 or UTF-16, with or without a byte order mark, gzipped or not.
 * Throws an error for the user if the file is too large, or its compression or encoding is broken.
 */
export async function* decodeTextPieces(file: Blob, options: DecodeOptions): AsyncGenerator<string> {
  if (file.size > options.maxBytes) {
    throw new Error(
      `The file is too large: ${formatSize(file.size)}, and the limit is ${formatSize(options.maxBytes)}.`,
    );
  }
  let decoder: TextDecoder | undefined;
  let head: Uint8Array = new Uint8Array();
  for await (let bytes of plainBytes(file, options)) {
    if (!decoder) {
      bytes = head = head.length ? Uint8Array.from([...head, ...bytes]) : bytes;
      if (head.length < 2) continue;
      decoder = new TextDecoder(encodingOf(head), { fatal: true });
    }
    yield decodeNext(decoder, bytes);
  }
  yield decoder ? decodeNext(decoder) : new TextDecoder().decode(head);
}

/** The whole text, for files that are sure to fit in one string. */
export async function decodeText(file: Blob, options: DecodeOptions): Promise<string> {
  let text = '';
  for await (const piece of decodeTextPieces(file, options)) text += piece;
  return text;
}
