export const originOf = (url = ''): string => (URL.canParse(url) ? new URL(url).origin : 'null');

export const resolveUrl = (url: string, base = ''): string => (URL.canParse(url, base) ? new URL(url, base).href : url);

/** The fragment goes too. */
export const withoutQuery = (url: string): string => url.split(/[?#]/, 1)[0]!;
