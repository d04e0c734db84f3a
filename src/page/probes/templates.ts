import { apply, isPrototypeOf } from '../ground/natives.ts';
import { intercept } from '../ground/patch.ts';
import { Probe } from './probe.ts';

const prototype = HTMLTemplateElement.prototype;

export const isTemplate = (node: Node): node is Element => isPrototypeOf(prototype, node);

export const templateCreated: Probe<Element> = new Probe(() =>
  intercept(Document.prototype, 'createElement', 'value', (original, self, args) => {
    const element = apply(original, self, args) as Element;
    if (args[0] === 'template') templateCreated.emit(element);
    return element;
  }),
);

/** The page has read a template's `content`. */
export const templateRead: Probe<Element> = new Probe(() =>
  intercept<Element>(prototype, 'content', 'get', (original, element, args) => {
    const content = apply(original, element, args);
    templateRead.emit(element);
    return content;
  }),
);
