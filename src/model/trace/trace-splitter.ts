const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from('"\\,[]{}', (each) =>
  each.charCodeAt(0),
);
const EVENTS_KEY = 'traceEvents';
const NOT_JSON = 'The file is damaged: it is not valid JSON.';
// Bounds on what is parsed in one go, far above what a recording can hold.
const MAX_EVENT_LENGTH = 16_000_000;
const MAX_REST_LENGTH = 200_000_000;
const MAX_REST_CONTAINERS = 5_000_000;

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (cause) {
    // The engine's message would count positions in a piece, and quote the file.
    throw new Error(NOT_JSON, { cause });
  }
}

/** Parses a JSON object that comes in pieces, handing over the items of its `traceEvents` a few at a time. */
export class TraceSplitter {
  readonly #takeEvents: (events: unknown[]) => void;
  /** The text outside the list of events. */
  #rest = '';
  #restContainers = 0;
  /** The text of events not yet handed over; null outside the list. */
  #events: string | null = null;
  #afterComma = false;
  #started = false;
  #depth = 0;
  #inString = false;
  #escaped = false;
  /** The beginning of the last string directly in the outermost object. */
  #key = '';

  constructor(takeEvents: (events: unknown[]) => void) {
    this.#takeEvents = takeEvents;
  }

  push(text: string): void {
    if (!this.#started) this.#checkStart(text.trimStart()[0]);
    let taken = 0;
    let lastComma = -1;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (this.#inString) {
        if (this.#escaped) this.#escaped = false;
        else if (code === BACKSLASH) this.#escaped = true;
        else if (code === QUOTE) this.#inString = false;
        else if (this.#depth === 1 && this.#key.length <= EVENTS_KEY.length) this.#key += text[at];
      } else if (code === QUOTE) {
        this.#inString = true;
        this.#key = '';
      } else if (code === COMMA) {
        if (this.#depth === 2 && this.#events !== null) lastComma = at;
      } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
        if (this.#events === null) this.#restContainers++;
        if (++this.#depth !== 2 || code !== OPEN_LIST || this.#key !== EVENTS_KEY) continue;
        this.#rest += text.slice(taken, (taken = at + 1));
        this.#events = '';
      } else if ((code === CLOSE_LIST || code === CLOSE_OBJECT) && --this.#depth === 1 && this.#events !== null) {
        this.#handOver(text.slice(taken, (taken = at)), false);
        lastComma = -1;
      }
    }
    if (lastComma >= 0) this.#handOver(text.slice(taken, lastComma), true);
    this.#hold(text.slice(Math.max(taken, lastComma + 1)));
  }

  /** The object, with its `traceEvents` empty. */
  end(): unknown {
    if (!this.#started) throw new Error('The file is empty.');
    if (this.#depth > 0) throw new Error('The file is truncated or damaged: it ends in the middle of its JSON.');
    return parse(this.#rest);
  }

  #checkStart(character: string | undefined): void {
    if (character === '[')
      throw new Error('The file is a JSON list, perhaps another tool’s trace: not a ce-devtools trace.');
    if (character && character !== '{') throw new Error('The file is not a trace: it does not hold a JSON object.');
    this.#started = character !== undefined;
  }

  #handOver(tail: string, atComma: boolean): void {
    const events = parse(`[${this.#events}${tail}]`) as unknown[];
    if (!events.length && (atComma || this.#afterComma)) throw new Error(NOT_JSON);
    this.#events = atComma ? '' : null;
    this.#afterComma = atComma;
    this.#takeEvents(events);
  }

  #hold(text: string): void {
    if (this.#events === null) this.#rest += text;
    else this.#events += text;
    if ((this.#events?.length ?? 0) > MAX_EVENT_LENGTH) throw new Error('The file is damaged: an event has no end.');
    if (this.#rest.length > MAX_REST_LENGTH || this.#restContainers > MAX_REST_CONTAINERS) {
      throw new Error('The file is not a ce-devtools trace: it holds too much beside its events.');
    }
  }
}
