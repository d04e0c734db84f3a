import { lookUp } from '../ground/natives.ts';

const NAME = String.raw`[\w$]+`;
const TEXT = String.raw`(?:"[^"\\]*"|'[^'\\]*'|\x60[^\x60\\$]*\x60)`;
const FIELD = String.raw`this(?:\.#?${NAME}|\[${NAME}\])`;
const ATTRIBUTE = String.raw`this\.(?:get|has)Attribute\((?:${TEXT}|${NAME})\)`;
const OPERAND = String.raw`[!+]*(?:${ATTRIBUTE}|${FIELD}|${TEXT}|-?[\d.]+|null|undefined|true|false)`;
const CONVERTED = String.raw`(?:(?:Number|parseFloat|parseInt)\(${ATTRIBUTE}(?:(?:\?\?|\|\||,)${OPERAND})?\)|${OPERAND})`;
const PLAIN_BODY = new RegExp(String.raw`^\{return${CONVERTED}(?:(?:\?\?|\|\||[=!]==)${CONVERTED})*;?\}$`);
const LONGEST = 300;

/** Whether a getter's source does nothing but return a field or an attribute, so that running it cannot be noticed. */
export function isPlainGetter(source: string, prototype: object): boolean {
  if (source.length > LONGEST) return false;
  const body = source.slice(source.indexOf('{')).replace(/\s+/g, '');
  if (!PLAIN_BODY.test(body)) return false;
  return Array.from(body.matchAll(/this\.([\w$]+)/g)).every(([, name]) => !lookUp(prototype, name!)?.as.get);
}
