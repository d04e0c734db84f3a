import { getAttribute, getAttributeNames, getter, isHtml } from '../../ground/dom.ts';
import { functionName } from '../../record/preview.ts';

const HANDLERS = Object.getOwnPropertyNames(HTMLElement.prototype)
  .filter((key) => key.startsWith('on'))
  .map((key) => [key, getter<Element, object | null>(`HTMLElement.${key}`)] as const);

/** Those such as `onclick`. Reading one that is an attribute would compile it, and report its errors early. */
export function handlersOn(element: Element): { type: string; name: string; callback?: object }[] {
  const attributes = getAttributeNames(element);
  return (isHtml(element) ? HANDLERS : []).flatMap(([key, read]) => {
    const type = key.slice(2);
    if (attributes.includes(key)) return { type, name: `${key}="${getAttribute(element, key)}"` };
    const callback = read(element);
    return callback ? { type, name: functionName(callback) || key, callback } : [];
  });
}
