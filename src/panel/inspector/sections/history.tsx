import type { JSX } from 'preact';
import type { ElementRef } from '../../../model/element-ref.ts';
import { ElementHistory } from '../../timeline/element-history.tsx';
import { Section } from '../../ui/section.tsx';

export const HistorySection = ({ element }: { element: ElementRef }): JSX.Element => (
  <Section id="inspector.history" title="History">
    <ElementHistory element={element} />
  </Section>
);
