import { classesIn, type Declaration, declarationAt, functionBefore, isNamed } from './declarations.ts';
import type { Mapped, SourceMap } from './source-map.ts';
import type { TextLines } from './text-lines.ts';

const NAMED_CLASS = /^(?:(?:export|default|abstract)\s+)*class\s+(?!extends\b|implements\b)([\w$]+)/;
const BEFORE_BASE = /(?:([\w$]+)\s*=\s*)?\bclass\s+(?:([\w$]+)(?:<.*>)?\s+)?extends[\s(]*$/;
const IDENTIFIER =
  /^(?!(?:class|function|async|static|get|set|export|const|let|var|this|public|private|protected|override)\b)[\w$]+/;
/** In a frame's name, such as `new a`, `a.b [as c]` or `a/b<`. A name after a dot is a property's, which minifiers keep. */
const NAME_IN_FRAME = /(?<![\w$.#]|\bas )(?!(?:new|get|set|as) |async\*)[\w$]+(\.)?/g;

const textAt = (mapped: Mapped | undefined): string =>
  (mapped?.isExact && mapped.source?.line(mapped.line).slice(mapped.column, mapped.column + 200)) || '';

/** Finds classes and functions in a script, and their original names in its map. */
export class OriginalNames {
  map: SourceMap | undefined;
  readonly #script: TextLines;
  #classes: Declaration[] | undefined;

  constructor(script: TextLines) {
    this.#script = script;
  }

  /** The classes whose text begins so. A class compiled for old browsers is a function. */
  classesOpening(opening: string): Declaration[] {
    const { text } = this.#script;
    if (opening.startsWith('class')) return this.#allClasses.filter(({ offset }) => text.startsWith(opening, offset));
    const offset = opening ? text.indexOf(opening) : -1;
    return offset < 0 || text.includes(opening, offset + 1) ? [] : [declarationAt(text, offset)];
  }

  ofClass({ offset, names }: Declaration): string | undefined {
    // A minifier may have put the class where it is used, and left it no name.
    const declared = NAMED_CLASS.exec(textAt(this.#mapped(offset)))?.[1] ?? this.#nameBeforeBase(offset);
    const originals = names.flatMap((name) => this.#identifierAt(name.offset) ?? []);
    // Compilers call a class that refers to itself `_Name`.
    return declared?.startsWith('_') && originals.includes(declared.slice(1))
      ? declared.slice(1)
      : (declared ?? originals.find((name) => !name.startsWith('_')) ?? originals[0]);
  }

  /** The name of a stack frame at this offset, with each part that can be traced replaced. */
  ofFrame(functionName: string, offset: number): string {
    return functionName.slice(0, 200).replace(NAME_IN_FRAME, (part, dot: string = '') => {
      const name = dot ? part.slice(0, -1) : part;
      const types = this.#allClasses.filter((each) => isNamed(each, name));
      const type =
        types.findLast((each) => each.offset <= offset) ?? (dot && types.length === 1 ? types[0] : undefined);
      const declared = dot ? -1 : functionBefore(this.#script.text, name, offset);
      const original = declared > (type?.offset ?? -1) ? this.#identifierAt(declared) : type && this.ofClass(type);
      return (original ?? name) + dot;
    });
  }

  get #allClasses(): Declaration[] {
    return (this.#classes ??= classesIn(this.#script.text));
  }

  #mapped(offset: number): Mapped | undefined {
    return this.map?.at(...this.#script.positionOf(offset));
  }

  /** Where the keyword has no mapping, the base class has one, and the name stands before it in the source. */
  #nameBeforeBase(offset: number): string | undefined {
    const head = /^class(?:\s+[\w$]+)?\s+extends\b[\s(]*/.exec(this.#script.text.slice(offset, offset + 200));
    const base = head ? this.#mapped(offset + head[0].length) : undefined;
    const before = base?.source?.line(base.line).slice(Math.max(0, base.column - 200), base.column);
    const [, assigned, own] = BEFORE_BASE.exec(before ?? '') ?? [];
    return own ?? assigned;
  }

  #identifierAt(offset: number): string | undefined {
    const mapped = this.#mapped(offset);
    return mapped?.name ?? IDENTIFIER.exec(textAt(mapped))?.[0];
  }
}
