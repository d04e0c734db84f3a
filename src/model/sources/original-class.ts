import type { Definition } from '../../protocol/definition.ts';
import { framesOf, isAuthors, keyOfFrame, type Located, type Originals } from './originals.ts';
import { type OriginalClass, type Ownership, ownershipOf } from './place.ts';
import type { AskTable } from './script-table.ts';
import type { FoundClass } from './script.ts';

/**
 * A definition belongs to whoever wrote its class. Where a library makes the class in a function, as Vue and Stencil's
 * loader do, it is the app's if the app's code calls `define` or names the tag, and else the library's.
 */
async function ownerOf(
  found: FoundClass | undefined,
  stack: Located[],
  namesTag: (frame: Located) => Promise<boolean>,
): Promise<Ownership> {
  if (found?.place.owner === 'app' || (found?.place.owner === 'library' && found.isTopLevel)) return found.place;
  const author = stack.find(isAuthors);
  if (author && (author === stack[0] || author.owner === 'unknown' || (await namesTag(author)))) return author;
  const libraries = author ? stack.slice(0, stack.indexOf(author)) : stack;
  return libraries.findLast((frame) => frame.package) ?? libraries[0] ?? { owner: 'unknown' };
}

/** Needs the places of the definition's stack. */
export async function findOriginalClass(
  definition: Definition,
  originals: Originals,
  table: { ask: AskTable; page: string },
): Promise<OriginalClass> {
  const { name: tag, className, ancestors, openings = [], source } = definition;
  const frames = source ? framesOf(source) : [];
  const names = [className, ...ancestors];
  const found = await Promise.all(
    openings
      .slice(0, names.length)
      .map((opening, index) => table.ask('findClass', table.page, opening, names[index]!, frames)),
  );
  const stack = frames.map((frame) => originals.locate(frame));
  const owner = await ownerOf(found[0], stack, (frame) => table.ask('quotes', table.page, frame, tag));
  const [originalName, ...originalAncestors] = names.map((name, index) => found[index]?.name ?? name);
  const own = found[0]?.place.owner === 'app' ? found[0] : undefined;
  if (own) originals.places.set(keyOfFrame(own.frame), own.place);
  const declaredAt = own && { url: own.frame.url, line: own.frame.line, column: own.frame.column };
  return { ...ownershipOf(owner), className: originalName!, ancestors: originalAncestors, declaredAt };
}
