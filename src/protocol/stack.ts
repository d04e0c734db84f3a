/** A place in a script. Lines and columns count from 1. */
export interface Position {
  url: string;
  line: number;
  column: number;
}

/** Where the page's code stood. */
export interface SourceLocation extends Position {
  /** Its frame and the calling ones, as `formatStack` writes them. Absent if nothing called it. */
  stack?: string | undefined;
}

export interface StackFrame extends Position {
  /** Empty for top-level and anonymous code. */
  functionName: string;
}

const V8_FRAME = /^\s+at (?:async )?(?:(.*?) \()?(\S+):(\d+):(\d+)\)?$/;
/** webpack names a module's function by its path, so a name can hold `@` too. */
const GECKO_FRAME = /^(.*?(?=@[\w+.-]+:\/)|[^@]*)@(.+):(\d+):(\d+)$/;
/** The Vite plugin's script is not the page's either, when the extension or a test records beside it. */
const TOOL_URL = /^(?:chrome-extension:|moz-extension:|<anonymous code>)|\/__ce-devtools\/client\.js$/;
const MAX_LINE_LENGTH = 2000;

/** Without the extension, our code is a stretch of one of the page's scripts. src/standalone says which. */
export const ownCode = { holds: (_place: Position): boolean => false };

/** The page's frames in an `Error.stack` of either browser, innermost first. */
export function parseStack(stack: string): StackFrame[] {
  const frames: StackFrame[] = [];
  for (const text of stack.split('\n')) {
    if (text.length > MAX_LINE_LENGTH) continue;
    const [, functionName = '', url, line, column] = V8_FRAME.exec(text) ?? GECKO_FRAME.exec(text) ?? [];
    if (!url || TOOL_URL.test(url)) continue;
    const frame = { functionName, url, line: Number(line), column: Number(column) };
    if (!ownCode.holds(frame)) frames.push(frame);
  }
  return frames;
}

/** The form in which stacks are sent and saved: `function@url:line:column`, one frame a line. */
export const formatStack = (frames: readonly StackFrame[]): string =>
  frames
    .map((frame) => `${frame.functionName.replaceAll('@', '')}@${frame.url}:${frame.line}:${frame.column}`)
    .join('\n');
