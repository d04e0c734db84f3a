import type { Browser, BrowserTab, Evaluate } from '../../src/driver/browser.ts';

export interface Point {
  x: number;
  y: number;
}
export type Modifier = 'Alt' | 'Control' | 'Meta' | 'Shift';
export interface MouseOptions {
  button?: 'left' | 'middle' | 'right';
  clickCount?: number;
  modifiers?: Modifier[];
}

/** What differs between the browsers for one document: a page, a frame or the panel. */
export interface DocumentDriver {
  evaluate: Evaluate;
  mouse(type: 'move' | 'down' | 'up', point: Point, options: MouseOptions & { held?: boolean }): Promise<void>;
  wheel(point: Point, deltaX: number, deltaY: number, modifiers: Modifier[]): Promise<void>;
  key(key: string, modifiers: Modifier[]): Promise<void>;
}

export interface PanelDriver extends DocumentDriver {
  show(): Promise<void>;
  currentTool(): Promise<string>;
  setTheme(theme: 'light' | 'dark'): Promise<void>;
  setWidth(width: number): Promise<void>;
  /** A PNG in base64. */
  screenshot(): Promise<string>;
  close(): Promise<void>;
}

export interface TabDriver<Tab extends BrowserTab = BrowserTab> extends DocumentDriver {
  raw: Tab;
  reload(): Promise<void>;
  traverse(delta: 1 | -1): Promise<void>;
  frame(urlPart: string): Promise<DocumentDriver | undefined>;
  panel(): Promise<PanelDriver>;
  /** A PNG in base64. */
  screenshot(): Promise<string>;
  collectGarbage(): Promise<void>;
}

export interface BrowserDriver<Tab extends BrowserTab = BrowserTab> {
  raw: Browser<Tab>;
  drive(tab: Tab): TabDriver<Tab>;
  /** Allows the extension in private windows, which restarts it, and opens one. */
  openPrivateTab(root: string, folder: string): Promise<Tab>;
  /** Limits the extension to these sites, as the user can in its details. */
  setSiteAccess(root: string, hosts: string[]): Promise<void>;
  backgroundIsRunning(root: string): Promise<boolean>;
  killBackground(root: string): Promise<void>;
}
