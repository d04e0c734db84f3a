import { decodedMappings, FlattenMap, type SectionedSourceMapInput, type TraceMap } from '@jridgewell/trace-mapping';
import * as v from 'valibot';
import { validate } from '../../protocol/messages.ts';
import { count } from '../../protocol/schemas.ts';
import { SOURCE_LIMITS } from './place.ts';

const DEEPEST_SECTION = 8;
const texts = v.array(v.nullable(v.string()));

const plainSchema = v.object({
  version: v.literal(3),
  sourceRoot: v.nullish(v.string()),
  sources: texts,
  sourcesContent: v.nullish(texts),
  names: v.nullish(texts),
  mappings: v.pipe(
    v.string(),
    v.check((mappings) => !/[^\w+/,;]|_/.test(mappings), 'not Base64 VLQ'),
  ),
  ignoreList: v.nullish(v.array(count)),
  x_google_ignoreList: v.nullish(v.array(count)),
});

const indexSchema = v.object({
  sections: v.array(v.object({ offset: v.object({ line: count, column: count }), map: v.unknown() })),
});

/** Validates a map, and returns how many lines and mappings decoding it would make. */
function sizeOf(map: unknown, depth: number): number {
  if (!(map as { sections?: unknown } | null)?.sections) {
    const { mappings } = validate(plainSchema, map);
    let size = 1;
    for (const separator = /[,;]/g; size <= SOURCE_LIMITS.entries && separator.test(mappings);) size++;
    return size;
  }
  if (depth > DEEPEST_SECTION) throw new Error('its sections are nested too deeply');
  const { sections } = validate(indexSchema, map);
  const lastLine = sections.reduce((most, { offset }) => Math.max(most, offset.line), 0);
  return sections.reduce((sum, section) => sum + sizeOf(section.map, depth + 1), lastLine);
}

function parseJson(text: string): unknown {
  if (/^\s*</.test(text)) throw new Error('is missing: the server answers with a page');
  try {
    // The standard lets a server put this line first, against the map's use as a script.
    return JSON.parse(text.replace(/^\uFEFF?(?:\)\]\}.*)?/, ''));
  } catch {
    throw new Error('is damaged: it is not JSON');
  }
}

/** Throws an error whose message continues "The source map …". */
export function parseMap(text: string): { map: TraceMap; debugId: unknown } {
  const json = parseJson(text);
  let size: number;
  try {
    size = sizeOf(json, 0);
  } catch (cause) {
    throw new Error(`is damaged: ${(cause as Error).message}`, { cause });
  }
  if (size > SOURCE_LIMITS.entries)
    throw new Error(`is too large: it has over ${SOURCE_LIMITS.entries / 1e6} million mappings`);
  const map = new FlattenMap(json as SectionedSourceMapInput);
  decodedMappings(map);
  return { map, debugId: (json as { debugId?: unknown }).debugId };
}

/** The text in a `data:` URL. */
export function decodeInlineMap(url: string): string {
  const comma = url.indexOf(',');
  try {
    if (!/;base64$/i.test(url.slice(0, comma))) return decodeURIComponent(url.slice(comma + 1));
    const binary = atob(url.slice(comma + 1));
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return new TextDecoder().decode(bytes);
  } catch {
    throw new Error('is damaged: its encoding is broken');
  }
}
