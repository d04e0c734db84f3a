import type { JSX } from 'preact';
import type { CallResult } from '../../protocol/calls/index.ts';
import { Section } from '../ui/section.tsx';
import { Fold, Remark } from './rows.tsx';
import { AttributesSection } from './sections/attributes.tsx';
import { ContextsSection } from './sections/contexts.tsx';
import { SlotsSection } from './sections/slots.tsx';
import { Members } from './values/members.tsx';

interface LiveStateProps {
  facts: CallResult<'inspectElement'>;
  formAssociated: boolean;
}

/** The sections that read the element itself, the most useful first. One with nothing to show is left out. */
export function LiveState({ facts, formAssociated }: LiveStateProps): JSX.Element {
  const { attributes, hasSlots, hasProperties, underscored, hasState, hasContexts, hasInternals } = facts;
  return (
    <>
      <AttributesSection attributes={attributes} />
      {hasSlots && <SlotsSection />}
      {hasProperties && (
        <Section id="inspector.properties" title="Properties">
          <Members path={['properties']} empty="" />
          {underscored > 0 && (
            <Fold label={`${underscored} underscored or symbol-keyed`}>
              <Members path={['underscored']} />
            </Fold>
          )}
        </Section>
      )}
      {hasState && (
        <Section id="inspector.state" title="Library state">
          <Members path={['state']} />
        </Section>
      )}
      {(hasInternals || formAssociated) && (
        <Section id="inspector.internals" title="Internals">
          {hasInternals ? (
            <Members path={['internals']} />
          ) : (
            <Remark>It has not called attachInternals(), or did so before the extension was installed.</Remark>
          )}
        </Section>
      )}
      {hasContexts && <ContextsSection />}
    </>
  );
}
