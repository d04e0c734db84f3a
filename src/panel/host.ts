import type { ReadonlySignal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import type { Manifest } from '../model/manifest/manifest.ts';
import type { PageFetch } from '../protocol/page-fetch.ts';
import type { PanelPort } from '../protocol/ports.ts';
import type { Position } from '../protocol/stack.ts';

/** What keeps the panel from the page. */
export interface Obstacle {
  title: string;
  text: string;
  action?: JSX.Element;
  /** A reload from this panel would be of no use, or cannot be done. */
  barsReload?: true;
}

/** What only a panel inside the browser's DevTools can do. */
export interface BrowserTools {
  browser: 'chrome' | 'firefox';
  /** Runs code as the console would. Gives undefined where the frame is not found. */
  evaluate(code: string, frameUrl: string | undefined): Promise<unknown>;
  onSelectionChanged(listener: () => void): void;
  /** Shows a place in the debugger. Firefox cannot. */
  openSource: ((place: Position, otherwise: () => void) => void) | undefined;
}

/** All that differs between the extension's panel and the one that is a web page. No other file knows which it is in. */
export interface Host {
  openPort: () => PanelPort;
  pageFetch: PageFetch;
  storage: {
    read(): Promise<Record<string, unknown>>;
    /** Rejects with a sentence for the user. */
    write(key: string, value: unknown): Promise<void>;
  };
  /** Calls the listener at once, and on each change. */
  followTheme(listener: (isDark: boolean) => void): void;
  /** Why a page is only partly attached, and what mends it. */
  whyLate: string;
  devtools?: BrowserTools;
  /** Goes before the session's own. */
  obstacle?: ReadonlySignal<Obstacle | undefined>;
  /** Stands beside the tabs. */
  Controls?: ComponentType;
  /** For every site, and not saved. */
  manifests?: ReadonlySignal<Manifest[]>;
  /** There is a trace to show, and never a page. */
  showsTraceOnly?: boolean;
}

/** Set before the first render, but after the modules have run: do not read it at the top of one. */
export let host: Host;

export function setHost(given: Host): void {
  host = given;
}
