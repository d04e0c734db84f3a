import { decodedMappings, type SourceMapSegment, type TraceMap, traceSegment } from '@jridgewell/trace-mapping';
import { LIMITS } from '../../protocol/limits.ts';
import { TextLines } from './text-lines.ts';

/** On each side of a place, in the test of whether the map fits the script. */
const NEIGHBOURS = 24;
/** Dev servers rewrite import paths and leave the map as it is, so a few mappings may miss. */
const MOST_MISSES = { share: 0.2, count: 3 };

/** Longer than this, what comes before a line's first mapping is a minified helper. */
const LONGEST_LEAD_IN = 100;

/** Lines and columns count from 0. */
export interface Mapped {
  /** As the map names it. */
  url: string;
  line: number;
  column: number;
  /** The original of the identifier that begins exactly there. */
  name: string | undefined;
  /** Whether a mapping begins exactly at the place asked for, and not before it. */
  isExact: boolean;
  isIgnored: boolean;
  /** Absent if the map does not hold the source's text. */
  source: TextLines | undefined;
}

/** A decoded map, with the script that it claims to describe. */
export class SourceMap {
  readonly #map: TraceMap;
  readonly #script: TextLines;
  readonly #ignored: Set<number>;
  readonly #sources = new Map<number, TextLines>();

  constructor(map: TraceMap, script: TextLines) {
    this.#map = map;
    this.#script = script;
    this.#ignored = new Set(map.ignoreList);
  }

  /** Undefined for code that the bundler added. */
  at(line: number, column: number): Mapped | undefined {
    const segment = line >= 0 ? (traceSegment(this.#map, line, column) ?? this.#firstOnShortLine(line)) : null;
    if (!segment || segment.length === 1) return undefined;
    const [start, index, originalLine, originalColumn, name] = segment;
    const { sources, sourceRoot, names } = this.#map;
    const source = sources[index];
    if (!source || originalLine < 0 || originalColumn < 0) return undefined;
    const isExact = start === column;
    const root = sourceRoot && !/^[a-z][\w+.-]*:/i.test(source) ? sourceRoot.replace(/\/?$/, '/') : '';
    return {
      url: (root + source).slice(0, LIMITS.textLength),
      line: Math.min(originalLine, 2 ** 30),
      column: Math.min(originalColumn, 2 ** 30),
      name: isExact && name !== undefined ? names[name]?.slice(0, 200) : undefined,
      isExact,
      isIgnored: this.#ignored.has(index),
      source: this.#source(index),
    };
  }

  /** Whether the mappings around a place begin at the script's tokens. Those of another build land anywhere. */
  fitsAround(line: number, column: number): boolean {
    const lines = decodedMappings(this.#map);
    if (line >= lines.length + NEIGHBOURS && lines.length > 0) return this.fitsAround(lines.length - 1, Infinity);
    const next = lines[line]?.findIndex(([start]) => start > column) ?? 0;
    const middle = next < 0 ? lines[line]!.length : next;
    let [tried, missed] = [0, 0];
    for (const step of [-1, 1]) {
      let left = NEIGHBOURS;
      for (let at = line; left > 0 && Math.abs(at - line) <= NEIGHBOURS; at += step) {
        const segments = lines[at] ?? [];
        let index = at === line ? middle : step > 0 ? 0 : segments.length;
        for (index += Math.min(step, 0); left > 0 && segments[index]; index += step, left--) {
          const [start] = segments[index]!;
          // Some tools map every character.
          const followsAnother = segments[index - 1]?.[0] === start - 1;
          if (followsAnother && this.#script.offsetOf(at, start) >= 0) continue;
          tried++;
          if (!this.#script.canBeginToken(at, start)) missed++;
        }
      }
    }
    return missed <= Math.max(MOST_MISSES.count, tried * MOST_MISSES.share);
  }

  /** A compiler maps only the author's part of a line such as `A = decorate([customElement('x-a')], A)`. */
  #firstOnShortLine(line: number): Readonly<SourceMapSegment> | undefined {
    const first = decodedMappings(this.#map)[line]?.[0];
    return first && first[0] <= LONGEST_LEAD_IN ? first : undefined;
  }

  #source(index: number): TextLines | undefined {
    const text = this.#map.sourcesContent?.[index];
    if (text && !this.#sources.has(index)) this.#sources.set(index, new TextLines(text));
    return this.#sources.get(index);
  }
}
