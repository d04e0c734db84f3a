export const splitPatterns = (text: string): string[] =>
  text
    .toLowerCase()
    .split(/[\s,<>]+/)
    .filter(Boolean);

function matchesPattern(name: string, [first = '', ...rest]: string[]): boolean {
  const last = rest.pop();
  if (last === undefined) return name === first;
  if (!name.startsWith(first)) return false;
  let at = first.length;
  for (const part of rest) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return name.slice(at).endsWith(last);
}

/** Tests names against a list such as `sl-icon, md-*`. */
export function tagMatcher(text: string): (name: string) => boolean {
  const patterns = splitPatterns(text).map((pattern) => pattern.split('*'));
  return (name) => patterns.some((parts) => matchesPattern(name, parts));
}
