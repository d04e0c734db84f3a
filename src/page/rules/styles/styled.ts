import { host, late } from '../example-pages.ts';

/** For examples: `x-a` with shadow styles and content, in a page with styles of its own. */
export const styled = (css: string, content: string, pageCss = '', html = '<x-a></x-a>', script = ''): string =>
  late(host(`<style>${css}</style>${content}`) + script, `<style>${pageCss}</style>${html}`);
