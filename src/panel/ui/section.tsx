import type { ComponentChildren, JSX } from 'preact';
import * as v from 'valibot';
import { saved } from '../settings.ts';
import { Icon, ICONS } from './icon.tsx';

interface SectionProps {
  /** Whether it is open is remembered under this name. */
  id: string;
  title: string;
  /** A count or other quiet text after the title. */
  summary?: string | number;
  startsClosed?: boolean;
  /** Mounted only while open, so a closed section asks the page nothing. */
  children: ComponentChildren;
}

export function Section({ id, title, summary, startsClosed, children }: SectionProps): JSX.Element {
  const open = saved(`section.${id}`, v.boolean(), !startsClosed);
  return (
    <section class="section" aria-label={title}>
      <div class="section-header">
        <h2>
          <button
            type="button"
            class="section-toggle"
            aria-expanded={open.value}
            onClick={() => (open.value = !open.value)}
          >
            <Icon path={open.value ? ICONS.down : ICONS.right} />
            <span class="ellipsis">{title}</span>
            {summary !== undefined && <span class="muted ellipsis">{summary}</span>}
          </button>
        </h2>
      </div>
      {open.value && <div class="section-body">{children}</div>}
    </section>
  );
}
