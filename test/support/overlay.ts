import type { TestBrowser } from './launch.ts';

/** Runs a function in the isolated world of each frame of the tab in front, and gives the top frame's result first. */
export function inIsolatedWorlds(app: TestBrowser, func: () => unknown) {
  return app.evaluateInExtension(`(async () => {
    const tabs = await chrome.tabs.query({ active: true, url: 'http://*/*' });
    const frames = await chrome.scripting.executeScript({ target: { tabId: tabs[0].id, allFrames: true }, func: ${String(func)} });
    return frames.filter(Boolean).sort((a, b) => a.frameId - b.frameId).map(({ result, error }) => error ? String(error) : result);
  })()`);
}

function readOverlay() {
  const rootOf = (element) =>
    'openOrClosedShadowRoot' in element
      ? element.openOrClosedShadowRoot
      : element instanceof HTMLElement && chrome.dom.openOrClosedShadowRoot(element);
  const scopes = [document];
  for (const scope of scopes) scopes.push(...Array.from(scope.querySelectorAll('*'), rootOf).filter(Boolean));
  const layer = scopes.map((scope) => scope.querySelector('[popover][aria-hidden]')).find(Boolean);
  if (!layer) return null;
  const box = (element) =>
    ['x', 'y', 'width', 'height'].map((side) => Math.round(element.getBoundingClientRect()[side]));
  const canvas = layer.querySelector('canvas');
  return {
    label: Array.from(layer.querySelectorAll('ce-devtools-label span'), (span) => span.textContent).join(' '),
    boxes: Array.from(layer.querySelectorAll('ce-devtools-outline > *'), box),
    regions: Array.from(layer.querySelectorAll('ce-devtools-regions span'), (span) => span.textContent),
    glass: !!layer.querySelector('ce-devtools-glass > *'),
    flashing: !!canvas?.width,
  };
}

/** What the overlay shows now, for each frame that has one. */
export const overlays = async (app: TestBrowser) => (await inIsolatedWorlds(app, readOverlay)).filter(Boolean);

/** The labels that show, in any frame. */
export const labels = async (app: TestBrowser) => (await overlays(app)).map(({ label }) => label).filter(Boolean);

/** Defines `x-open` and `x-closed`, whose shadow roots take the content of their `<template>`, and `x-leaf` and `x-button`. */
export const ELEMENTS = `
  for (const mode of ['open', 'closed']) {
    customElements.define('x-' + mode, class Host extends HTMLElement {
      constructor() {
        super();
        this.style.display = 'block';
        this.attachShadow({ mode }).append(document.importNode(this.querySelector('template').content, true));
      }
    });
  }
  customElements.define('x-leaf', class Leaf extends HTMLElement {});
  customElements.define('x-button', class Button extends HTMLButtonElement {}, { extends: 'button' });`;

/** An inline style that fixes an element at a place in the viewport. */
export const at = (x: number, y: number, width = 100, height = 40) =>
  `style="position:fixed;box-sizing:border-box;margin:0;left:${x}px;top:${y}px;width:${width}px;height:${height}px"`;
