const LONGEST = 400;
/** In the order of how surely a line that matches names the cause. */
const SIGNS = [
  /FATAL/,
  /error while loading|not found|cannot open|no DISPLAY|requires the .* snap/i,
  /sandbox|Missing X/i,
];
/** A stack dump, and complaints that a healthy browser makes too. */
const NOISE = /^#\d+ |^\s*(r\d+|[a-z]{2,3}): [\da-f]{8}|^\[end of stack|^Received signal|crashpad|dbus|^$/i;

/** The line of a browser's standard error that says why it ended. A crash prints much after that. */
export function causeIn(output: string): string {
  const lines = output.split('\n').map((line) => line.trim());
  const telling = lines.filter((line) => line.includes('FATAL') || !NOISE.test(line));
  const cause = SIGNS.map((sign) => telling.find((line) => sign.test(line))).find(Boolean) ?? telling.at(-1) ?? '';
  // Chromium begins each line with its process, the time and a place in its source.
  return cause.replace(/^\[[^\]]*:(FATAL|ERROR):[^\]]*\]\s*/, '').slice(0, LONGEST);
}
