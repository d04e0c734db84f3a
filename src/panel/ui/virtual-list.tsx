import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { classes } from './classes.ts';
import { useSize } from './use-size.ts';
import { useVirtualScroll } from './use-virtual-scroll.ts';

const ROW_HEIGHT = 20;
const HEADER_HEIGHT = 24;
const OVERSCAN = 8;

export interface VisibleRow {
  index: number;
  /** Spread these on the row's element, and give it its role and the class `row`. */
  props: { id: string; 'aria-selected': boolean; onClick: () => void };
}

export interface VirtualListProps {
  label: string;
  count: number;
  rowHeight?: number;
  /** For rows of several heights: where each begins, and then where the last one ends. */
  tops?: number[];
  /** The selected row, or -1. */
  activeIndex?: number;
  /** The active row scrolls into view when this changes. By default, when its index does. */
  revealKey?: unknown;
  /** While scrolled to the end, stay there as rows are added. */
  followEnd?: boolean;
  class?: string;
  /** A click, or the arrow, page, Home and End keys, chose a row. */
  onActivate?: (index: number) => void;
  /** Runs first; `preventDefault` keeps the list from handling the key. */
  onKeyDown?: (event: KeyboardEvent) => void;
}

interface Props extends VirtualListProps {
  role: 'tree' | 'listbox' | 'grid';
  /** One row that stays at the top. */
  header?: ComponentChildren;
  children: (rows: VisibleRow[]) => ComponentChildren;
}

function indexAfterKey(key: string, index: number, count: number, page: number): number | undefined {
  const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -count, End: count }[key];
  return step === undefined ? undefined : Math.max(0, Math.min(count - 1, index + step));
}

/** Rows of which only those in view exist. It fills a flex column, and is one tab stop. */
export function VirtualList(props: Props): JSX.Element {
  const { count, rowHeight = ROW_HEIGHT, activeIndex = -1, revealKey = activeIndex, onActivate, header } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const viewport = Math.max(0, useSize(scroller).height - (header ? HEADER_HEIGHT : 0));
  const topOf = (index: number): number => props.tops?.[index] ?? index * rowHeight;
  const indexAt = (y: number): number => props.tops?.findLastIndex((top) => top <= y) ?? Math.floor(y / rowHeight);
  const scroll = useVirtualScroll(scroller, topOf(count), viewport, props.followEnd ?? false);

  const reveal = (index: number): void => {
    const top = topOf(index);
    const nearest = Math.min(top, Math.max(scroll.offset, topOf(index + 1) - viewport));
    const isFar = Math.abs(nearest - scroll.offset) > viewport;
    if (nearest !== scroll.offset) scroll.scrollTo(isFar ? top - (viewport - rowHeight) / 2 : nearest);
  };
  useLayoutEffect(() => {
    if (activeIndex >= 0 && viewport > 0) reveal(activeIndex);
  }, [revealKey, viewport > 0]);

  // A pane that opens below, as for the details of the row just chosen, must not hide that row.
  const lastViewport = useRef(0);
  useLayoutEffect(() => {
    const top = topOf(activeIndex) - scroll.offset;
    if (activeIndex >= 0 && viewport > 0 && top >= 0 && top < lastViewport.current) reveal(activeIndex);
    lastViewport.current = viewport;
  }, [viewport]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    props.onKeyDown?.(event);
    if (event.defaultPrevented || !onActivate || count === 0 || event.altKey) return;
    const index = indexAfterKey(event.key, activeIndex, count, Math.max(1, Math.floor(viewport / rowHeight) - 1));
    if (index === undefined) return;
    event.preventDefault();
    onActivate(index);
    reveal(index);
  };

  const first = Math.max(0, indexAt(scroll.offset) - OVERSCAN);
  const end = Math.min(count, indexAt(scroll.offset + viewport - 1) + 1 + OVERSCAN);
  const rows: VisibleRow[] = [];
  for (let index = first; index < end; index++) {
    rows.push({
      index,
      props: { id: `${id}-${index}`, 'aria-selected': index === activeIndex, onClick: () => onActivate?.(index) },
    });
  }

  return (
    <div
      ref={scroller}
      class={classes('virtual-list', props.class)}
      style={{ '--row-height': `${rowHeight}px` }}
      role={props.role}
      tabIndex={0}
      aria-label={props.label}
      aria-rowcount={props.role === 'grid' ? count + (header ? 1 : 0) : undefined}
      aria-activedescendant={activeIndex >= first && activeIndex < end ? `${id}-${activeIndex}` : undefined}
      onScroll={scroll.onScroll}
      onWheel={scroll.onWheel}
      onKeyDown={onKeyDown}
    >
      {header && <div class="virtual-header">{header}</div>}
      <div class="virtual-extent" style={{ height: `${scroll.extent}px` }}>
        <div class="virtual-rows" style={{ top: `${scroll.scrollTop + topOf(first) - scroll.offset}px` }}>
          {props.children(rows)}
        </div>
      </div>
    </div>
  );
}
