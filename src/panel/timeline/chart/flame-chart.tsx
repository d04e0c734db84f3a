import type { JSX, TargetedPointerEvent } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { formatDuration } from '../../../model/profile/format-duration.ts';
import type { Recording } from '../../../model/recording/recording.ts';
import { theme } from '../../theme.ts';
import { IconButton } from '../../ui/button.tsx';
import { ICONS } from '../../ui/icon.tsx';
import { useSize } from '../../ui/use-size.ts';
import { zoomToEvent } from '../links.ts';
import { moment, selectedEvent, selectedRange, watchTimeline, zoomedRange } from '../timeline-state.ts';
import { describeEvent } from './draw-bars.ts';
import { drawChart } from './draw-chart.ts';
import { CHART_HELP, type Drag, onKeyDown, onWheel, startDrag, zoomAtCursor } from './gestures.ts';
import { readPalette } from './palette.ts';
import { BAR_HEIGHT, barTop, eventAt, layOutLanes, RULER_HEIGHT, type Scene } from './scene.ts';
import { wholeRange } from './viewport.ts';

const ZOOM_IN = `${ICONS.search}M5.2 7h3.6M7 5.2v3.6`;
const ZOOM_OUT = `${ICONS.search}M5.2 7h3.6`;
const FIT = 'M2.5 4v8M13.5 4v8M5 8h6M6.5 6.5L5 8l1.5 1.5M9.5 6.5L11 8l-1.5 1.5';
const READOUT_WIDTH = 320;

interface Hover {
  event: number;
  x: number;
  y: number;
}

function Readout({ recording, hover }: { recording: Recording; hover: Hover }): JSX.Element | null {
  const { events, clockResolution } = recording;
  const { event, x, y } = hover;
  if (!events.has(event)) return null;
  const [total, self] = [events.cost(event), events.self(event)].map((time) => formatDuration(time, clockResolution));
  const side = x + READOUT_WIDTH > innerWidth ? { right: '4px' } : { left: `${x + 10}px` };
  return (
    <div class="tooltip" style={{ ...side, top: `${y + 14}px` }}>
      {total && <strong>{`${total} (self ${self}) `}</strong>}
      {describeEvent(recording, event)}
    </div>
  );
}

export function FlameChart(): JSX.Element {
  const { recording, all, matching } = watchTimeline();
  const scroller = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const drag = useRef<Drag | null>(null);
  const [scrollTop, setScrollTop] = useState(0);
  const [hover, setHover] = useState<Hover | null>(null);
  const { width, height } = useSize(scroller);
  const palette = useMemo(readPalette, [theme.value]);
  const lanes = layOutLanes(all);
  const view = zoomedRange.value ?? wholeRange(all);
  const scene: Scene = { all, matching, lanes, view, width, height, scrollTop };
  const marks = { event: selectedEvent.value, cursor: moment.value?.time, range: selectedRange.value };
  const contentHeight = lanes.reduce((sum, lane) => sum + lane.height, RULER_HEIGHT);
  const ratio = devicePixelRatio;
  /** Events can go between a render and a gesture, and the indexes must not name them. */
  const current = (): Scene => ({ ...scene, all: all.update(), matching: matching.update() });

  useLayoutEffect(() => {
    const context = canvas.current!.getContext('2d')!;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    drawChart(context, scene, palette, marks);
  });
  useLayoutEffect(() => {
    const top = barTop(scene, marks.event);
    if (top === undefined || !height) return;
    scroller.current!.scrollTop += Math.min(0, top - RULER_HEIGHT) + Math.max(0, top + BAR_HEIGHT - height);
  }, [marks.event, height > 0]);

  const press = (event: TargetedPointerEvent<HTMLCanvasElement>): void => {
    if (event.button > 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = startDrag(scene, event);
    setHover(null);
  };
  const move = ({ offsetX, offsetY, clientX, clientY }: PointerEvent): void => {
    if (drag.current) return drag.current.move(current(), offsetX);
    const event = eventAt(current(), offsetX, offsetY);
    setHover(event < 0 ? null : { event, x: clientX, y: clientY });
  };
  const release = (): void => {
    drag.current?.end(current());
    drag.current = null;
  };

  return (
    <div class="flame-chart">
      <div
        ref={scroller}
        class="flame-scroller"
        role="application"
        tabIndex={0}
        aria-label="Flame chart"
        aria-description={CHART_HELP}
        onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
        onKeyDown={(event) => onKeyDown(current(), event)}
      >
        <div style={{ height: `${Math.max(height, contentHeight)}px` }}>
          <canvas
            ref={canvas}
            width={Math.round(width * ratio)}
            height={Math.round(height * ratio)}
            style={{ width: `${width}px`, height: `${height}px` }}
            onWheel={(event) => (setHover(null), onWheel(current(), event, scroller.current!))}
            onPointerDown={press}
            onPointerMove={move}
            onPointerUp={release}
            onPointerCancel={() => (drag.current = null)}
            onPointerLeave={() => setHover(null)}
            onDblClick={({ offsetX, offsetY }) => zoomToEvent(eventAt(current(), offsetX, offsetY))}
          />
        </div>
      </div>
      <div class="flame-buttons">
        <IconButton
          icon={ZOOM_IN}
          label="Zoom in"
          tooltip={`Zoom in\n\n${CHART_HELP}`}
          onClick={() => zoomAtCursor(scene, 1 / 2)}
        />
        <IconButton icon={ZOOM_OUT} label="Zoom out" onClick={() => zoomAtCursor(scene, 2)} />
        <IconButton icon={FIT} label="Show the whole recording" onClick={() => (zoomedRange.value = null)} />
      </div>
      {hover && <Readout recording={recording} hover={hover} />}
    </div>
  );
}
