import { expect, test } from '../support/index.ts';
import { outline } from '../support/outline.ts';

// Run this with FIREFOX set to Firefox 140 too, whose observers miss these attributes.
test("the parser's attributes are recorded once each, before the element connects", async ({ tab, site }) => {
  const recorder = await tab.record();
  await tab.goto(
    site.page({
      headScript: `customElements.define('x-a', class extends HTMLElement {});`,
      html: `<x-a id=one data-n=1></x-a><script>one.dataset.n = 2</script><x-a></x-a><x-a hidden></x-a>`,
    }),
  );
  await expect
    .poll(() => outline(recorder.events))
    .toEqual([
      'define x-a',
      'construct x-a parser',
      'attribute x-a id null>"one"',
      'attribute x-a data-n null>"1"',
      'connected x-a',
      'attribute x-a data-n "1">"2"',
      'construct x-a parser',
      'connected x-a',
      'construct x-a parser',
      'attribute x-a hidden null>""',
      'connected x-a',
    ]);
});
