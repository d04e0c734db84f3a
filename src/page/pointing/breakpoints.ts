import { type Breakpoint, BREAKPOINT_KINDS, type BreakpointKind } from '../../protocol/breakpoints.ts';
import { Kind } from '../../protocol/events.ts';
import { answer } from '../ground/calls.ts';
import { guarded } from '../ground/lifetime.ts';
import { seeAttributeChangesAtOnce, seeRemovalsAtOnce } from '../probes/traffic/at-once.ts';
import { began, type Span } from '../record/spans.ts';
import { carryOverReload, takeCarried } from './carried-breakpoints.ts';

let breakpoints: Breakpoint[] = [];
const watched = new Set<BreakpointKind>();

/** Runs inside the page's call, so the code that caused the event is on the stack. */
function pauseIfWanted({ kind, name, record }: Span): void {
  for (let i = 0; record && i < breakpoints.length; i++) {
    const each = breakpoints[i]!;
    if (Kind[each.kind] !== kind || (each.name && each.name !== name)) continue;
    if (each.element ? each.element !== record.id : each.tag !== record.definition?.name) continue;
    // oxlint-disable-next-line no-debugger -- It is the only way for an extension to pause a page.
    debugger;
    return;
  }
}

function use(next: Breakpoint[]): void {
  breakpoints = next;
  const has = (kind: BreakpointKind): boolean => next.some((each) => each.kind === kind);
  // Until a kind is first used, the page's calls pay nothing for it.
  for (const kind of BREAKPOINT_KINDS.filter((each) => has(each) && !watched.has(each))) {
    watched.add(kind);
    began[Kind[kind]]!.on(pauseIfWanted);
  }
  seeAttributeChangesAtOnce(has('attribute'));
  seeRemovalsAtOnce(has('disconnected'));
  carryOverReload(next.filter(({ element }) => !element));
}

export function serveBreakpoints(): void {
  answer('setBreakpoints', (args) => {
    use(args.breakpoints);
    return null;
  });
  guarded(() => use(takeCarried()));
}
