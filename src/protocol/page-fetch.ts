// A page names its scripts and their maps, so they are fetched by that page's document, under its origin's rules. A host
// (the panel, the command, a test runner) supplies a `PageFetch`, which only has to run `fetchPiece` there.

export interface PieceRequest {
  url: string;
  /** A `script` is fetched only if the document loaded it, and from the browser's cache where that has it. */
  kind: 'script' | 'other';
  /** Of the document's URL. A frame that has gone elsewhere meanwhile refuses. */
  origin: string;
  /** The same for all pieces of one file. */
  ticket: string;
  isFirst: boolean;
  /** A file that is announced as longer is not read. */
  mostBytes: number;
}

/** `map` is the `SourceMap` header, and `url` the address after redirects. */
export type Piece = { text: string; isLast: boolean; url: string; map: string | null } | { error: string };

/** Runs `fetchPiece(request)` in the document. What it resolves to is validated. */
export type PageFetch = (document: { frameId: number; url: string }, request: PieceRequest) => Promise<unknown>;

/** Asks the background for a piece, from a page of the extension. */
export interface FetchMessage {
  type: 'fetch-piece';
  tabId: number;
  frameId: number;
  request: PieceRequest;
}

/** Copied into a document as text, so it uses nothing from around it. Pieces keep each of the page's tasks short. */
export async function fetchPiece({ url, kind, origin, ticket, isFirst, mostBytes }: PieceRequest): Promise<Piece> {
  const PIECE_LENGTH = 1 << 20;
  const PATIENCE_MS = 60_000;
  const TIMING_BUFFER_SIZE = 250;
  type Download = {
    response: Response;
    reader: ReadableStreamDefaultReader | undefined;
    decoder: TextDecoder;
    text: string;
  };
  const downloads = globalThis as unknown as Record<symbol, Download | undefined>;
  const key = Symbol.for(ticket);
  try {
    if (location.origin !== origin) return { error: 'the page is gone' };
    let download = downloads[key];
    if (isFirst) {
      const target = new URL(url);
      if (!/^https?:$/.test(target.protocol)) return { error: 'only http and https addresses are read' };
      if (kind === 'script') {
        const timed = ['navigation', 'resource'].flatMap((type) => performance.getEntriesByType(type));
        const names = timed.map(({ name }) => name);
        const tags = Array.from(document.scripts, ({ src }) => src).filter(Boolean);
        const known = [location.href, ...names, ...tags].map((each) => each.split('#')[0]!);
        // Where the browser's list is full or was cleared, only the script's server can be checked.
        const isComplete = names.length < TIMING_BUFFER_SIZE && tags.every((tag) => names.includes(tag));
        const isLoaded = (each: string): boolean =>
          isComplete ? each === url.split('#')[0] : each.startsWith(`${target.origin}/`);
        if (!known.some(isLoaded)) return { error: 'the page did not load it' };
      }
      const response = await fetch(url, {
        mode: target.origin === self.origin ? 'same-origin' : 'cors',
        cache: kind === 'script' ? 'force-cache' : 'no-cache',
        signal: AbortSignal.timeout(PATIENCE_MS),
      });
      if (!response.ok) return { error: `HTTP status ${response.status}` };
      if (Number(response.headers.get('content-length')) > mostBytes) {
        void response.body?.cancel();
        return { error: `it is larger than ${mostBytes / 1e6} MB` };
      }
      download = { response, reader: response.body?.getReader(), decoder: new TextDecoder(), text: '' };
    }
    if (!download) return { error: 'the page is gone' };
    const { response, reader, decoder } = download;
    let isLast = false;
    while (!isLast && download.text.length < PIECE_LENGTH) {
      const bytes = (await reader?.read())?.value as Uint8Array | undefined;
      isLast = !bytes;
      download.text += decoder.decode(bytes, { stream: !isLast });
    }
    // Firefox gives all that has arrived in one chunk. A cut must not split a surrogate pair.
    const cut = isLast ? Infinity : PIECE_LENGTH - Number(download.text.codePointAt(PIECE_LENGTH - 1)! > 0xffff);
    const text = download.text.slice(0, cut);
    download.text = download.text.slice(cut);
    if (isLast) delete downloads[key];
    else if (isFirst) {
      downloads[key] = download;
      setTimeout(() => delete downloads[key], PATIENCE_MS);
    }
    const map = response.headers.get('sourcemap') ?? response.headers.get('x-sourcemap');
    return { text, isLast, url: response.url || url, map };
  } catch {
    delete downloads[key];
    return { error: 'the request failed, or the page may not read the answer' };
  }
}
