import './inspector.css';
import './values/values.css';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ElementRef } from '../../model/element-ref.ts';
import { docsOfTag, type ElementDocs } from '../../model/manifest/manifest.ts';
import { ElementFindings } from '../findings/element-findings.tsx';
import { ElementHistory } from '../timeline/element-history.tsx';
import { Notice } from '../ui/notice.tsx';
import { Section } from '../ui/section.tsx';
import { Explanation, Header } from './header.tsx';
import { type Identity, useIdentity } from './identity.ts';
import { type Inspected, InspectedContext } from './inspected.ts';
import { handleKeys } from './keys.ts';
import { LiveState } from './live-state.tsx';
import { ManifestSection } from './manifest/manifest-section.tsx';
import { allManifests } from './manifest/manifests.ts';
import { act, useLive } from './polling.ts';
import { AttributesSection } from './sections/attributes.tsx';

interface ViewProps {
  element: ElementRef;
  identity: Identity;
  docs: ElementDocs | undefined;
}

const History = ({ element }: { element: ElementRef }): JSX.Element => (
  <Section id="inspector.history" title="History">
    <ElementHistory element={element} />
  </Section>
);

function PresentElement({ element, identity, docs }: ViewProps): JSX.Element {
  const { data: facts, error } = useLive(element, 'inspectElement', {});
  const [problem, setProblem] = useState<string | null>(null);
  const inspected = useMemo((): Inspected => {
    const report = (action: Promise<unknown>): void => {
      setProblem(null);
      action.catch((failure: Error) => setProblem(failure.message));
    };
    return { element, docs, report };
  }, [docs]);
  const undo = (): void => inspected.report(act(element, 'undoEdit', {}));
  const isFrame = identity.state === 'frame';
  return (
    <InspectedContext.Provider value={inspected}>
      <div class="column inspector" onKeyDown={(event) => handleKeys(event, undo)}>
        <Header element={element} identity={identity} lastEdit={facts?.lastEdit} onUndo={undo} />
        {problem && (
          <Notice tone="error" onDismiss={() => setProblem(null)}>
            {problem}
          </Notice>
        )}
        <div class="scroll">
          <Explanation identity={identity} docs={docs} />
          <ElementFindings element={element} />
          {error && <Notice tone="warning">Its state cannot be read. {error}</Notice>}
          {facts && isFrame && <AttributesSection attributes={facts.attributes} />}
          {facts && !isFrame && <LiveState facts={facts} formAssociated={!!identity.definition?.formAssociated} />}
          {!isFrame && <ManifestSection tag={identity.name} docs={docs} />}
          {!isFrame && <History element={element} />}
        </div>
      </div>
    </InspectedContext.Provider>
  );
}

/** The pane beside the tree, which is a flex column. It is mounted afresh for each element. */
export function Inspector({ element }: { element: ElementRef }): JSX.Element {
  const identity = useIdentity(element);
  const docs = docsOfTag(allManifests(), identity.name);
  if (identity.state !== 'gone' && identity.state !== 'document') {
    return <PresentElement element={element} identity={identity} docs={docs} />;
  }
  return (
    <div class="column inspector">
      <Header element={element} identity={identity} />
      <div class="scroll">
        <Explanation identity={identity} docs={docs} />
        <ElementFindings element={element} />
        {identity.state === 'gone' && <History element={element} />}
      </div>
    </div>
  );
}
