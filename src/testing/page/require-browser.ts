if (typeof CustomElementRegistry === 'undefined' || /jsdom|HappyDOM/.test(navigator.userAgent)) {
  throw new Error('custom-elements-devtools/page needs a real browser, as in the browser mode of Vitest.');
}
