import * as v from 'valibot';
import { decodeText } from '../decode-text.ts';
import { Declarations } from './declarations.ts';
import { docsOf, resolverOf } from './inheritance.ts';
import { type ElementDocs, type Manifest, MOST_SAVED, TOO_MUCH } from './manifest.ts';

export const MOST_MANIFEST_BYTES = 32 * 2 ** 20;

function parseJson(text: string): unknown {
  if (!text.trim()) throw new Error('The file is empty.');
  if (text.trimStart().startsWith('<')) throw new Error('The file holds HTML or XML, not JSON.');
  // JSON names no code page, so the descriptions of such a file could only be guessed at.
  if (text.includes('\uFFFD')) throw new Error('The file has bytes that are not UTF-8 or UTF-16. Save it as UTF-8.');
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`The file is not valid JSON: ${(cause as Error).message.replace(/\s+/g, ' ')}`, { cause });
  }
}

function modulesOf(json: unknown): unknown[] {
  if (v.is(v.object({ modules: v.array(v.unknown()) }), json)) return json.modules;
  if (v.is(v.object({ tags: v.array(v.unknown()) }), json)) {
    throw new Error('The file lists "tags", as editor data and web-component-analyzer do. A manifest lists "modules".');
  }
  if (v.is(v.object({ customElements: v.string() }), json)) {
    throw new Error(`This is a package.json. Its manifest is ${json.customElements.slice(0, 200)}.`);
  }
  throw new Error('The file is not a Custom Elements Manifest: it has no list of "modules".');
}

/** Reads a `custom-elements.json`. Throws an error for the user if nothing in it can be used. */
export async function readManifest(file: Blob, source: string): Promise<Manifest> {
  const text = await decodeText(file, { maxBytes: MOST_MANIFEST_BYTES });
  const declarations = new Declarations(modulesOf(parseJson(text)));
  const resolve = resolverOf(declarations.all);
  const byTag = new Map(declarations.all.flatMap((each) => (each.tagName ? [[each.tagName, each] as const] : [])));
  let { skipped } = declarations;
  for (const { tag, declaration, module } of declarations.definitions) {
    const found = byTag.get(tag) ?? resolve(declaration, module);
    if (found) byTag.set(tag, found);
    else skipped++;
  }
  if (!byTag.size) throw new Error('The manifest describes no custom element: no declaration has a tag name.');

  const elements: ElementDocs[] = [];
  let size = 0;
  for (const [tag, declaration] of byTag) {
    elements.push(docsOf(tag, declaration, resolve));
    // Checked on the way, because inheritance can multiply a small file.
    size += JSON.stringify(elements.at(-1)).length;
    if (size > MOST_SAVED) throw new Error(TOO_MUCH);
  }
  return { source, elements, skipped };
}
