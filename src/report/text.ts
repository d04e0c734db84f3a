import { getSystemErrorMap } from 'node:util';

/** Control characters, line separators and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One line that cannot steer a terminal, whatever a page or a file put into it. */
export const printable = (text: string): string => text.replace(UNSAFE, unicodeEscape);

/** `JSON.stringify` escapes only the controls below U+0020. The line breaks that remain are its own. */
export const printableJson = (value: unknown): string =>
  JSON.stringify(value, null, 2).split('\n').map(printable).join('\n');

/** A system error's description, without its code, call and path. */
export function reasonOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}
