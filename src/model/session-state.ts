/**
 * - `restricted`: extensions may not touch this page.
 * - `needs-reload`: another version of the extension, or the page itself, keeps the agent out.
 * - `paused`: the page runs no script, at a breakpoint or in a long task.
 * - `displaced`: another panel has the tab, until it closes or this one takes over.
 * - `no-tab`: what is inspected is not a tab.
 * - `invalidated`: the extension was updated or removed; DevTools must be reopened.
 */
export type SessionState =
  | 'connecting'
  | 'connected'
  | 'restricted'
  | 'needs-reload'
  | 'paused'
  | 'displaced'
  | 'no-tab'
  | 'invalidated';
