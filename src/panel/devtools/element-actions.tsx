import type { JSX } from 'preact';
import type { ElementRef } from '../../model/element-ref.ts';
import { host } from '../host.ts';
import { session } from '../state.ts';
import { watchNode } from '../tree.ts';
import { IconButton } from '../ui/button.tsx';
import { showClass } from './class-link.tsx';
import { storeInConsole } from './console-variable.ts';
import { inspectValue, useInspectObstacle } from './inspect-value.ts';
import { report, reportingFailure } from './outcome.tsx';

const ICONS = {
  scroll: 'M8 4a4 4 0 1 0 0 8a4 4 0 0 0 0-8M8 1.5V5M8 11v3.5M1.5 8H5M11 8h3.5',
  reveal: 'M5 4.5L1.5 8L5 11.5M11 4.5L14.5 8L11 11.5M9.2 3.5l-2.4 9',
  source:
    'M6 2.5C4 2.5 4.5 4 4.5 6S3 8 2.5 8C3 8 4.5 8 4.5 10S4 13.5 6 13.5M10 2.5c2 0 1.5 1.5 1.5 3.5s1.5 2 2 2c-.5 0-2 0-2 2s.5 3.5-1.5 3.5',
  console: 'M3 4.5L6.5 8L3 11.5M8.5 12H13',
};

interface ActionProps {
  icon: string;
  label: string;
  /** Why it cannot work. The button stays focusable, so that it can say so. */
  obstacle?: string;
  run: () => unknown;
}

function Action({ icon, label, obstacle, run }: ActionProps): JSX.Element {
  return (
    <IconButton
      icon={icon}
      label={label}
      tooltip={obstacle && `${label}: ${obstacle}`}
      class={obstacle && 'unavailable'}
      onClick={() => (obstacle ? report('warning', obstacle) : run())}
    />
  );
}

/** Icon buttons for the inspector's header. */
export function ElementActions({ element: ref }: { element: ElementRef }): JSX.Element | null {
  const { document, element } = ref;
  const obstacle = useInspectObstacle(document);
  const { node } = watchNode(ref);
  if (!node?.element) return null;
  return (
    <>
      <Action
        icon={ICONS.scroll}
        label="Scroll into view"
        run={() => reportingFailure(() => session.call(document, 'scrollIntoView', { element }))}
      />
      {host.devtools && (
        <>
          <Action
            icon={ICONS.reveal}
            label="Show in the browser's inspector"
            obstacle={obstacle}
            run={() => inspectValue(document, (ticket) => session.call(document, 'offerElement', { ticket, element }))}
          />
          <Action
            icon={ICONS.source}
            label="Show the class's source"
            obstacle={node.definition ? obstacle : 'This element has no class of its own.'}
            run={() => showClass(document, node.definition)}
          />
        </>
      )}
      <Action icon={ICONS.console} label="Use as $ce in the console" run={() => storeInConsole(ref)} />
    </>
  );
}
