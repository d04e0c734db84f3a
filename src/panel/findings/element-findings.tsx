import type { JSX } from 'preact';
import type { ElementRef } from '../../model/element-ref.ts';
import { Button } from '../ui/button.tsx';
import { FindingText, SeverityIcon } from './finding-text.tsx';
import { findingsAbout, showFinding, titleOf } from './findings-state.ts';

/** An element's findings in brief, for the inspector. */
export function ElementFindings({ element }: { element: ElementRef }): JSX.Element | null {
  const findings = findingsAbout(element);
  if (!findings.length) return null;
  return (
    <ul class="element-findings" aria-label="Findings">
      {findings.map((finding) => (
        <li key={finding.key} class={finding.severity}>
          <SeverityIcon severity={finding.severity} />
          <div class="finding-prose">
            <Button variant="link" tooltip="Show in Findings" onClick={() => showFinding(finding)}>
              {titleOf(finding.rule)}
            </Button>
            <p>
              <FindingText text={`${finding.message} ${finding.fix}`} />
            </p>
          </div>
        </li>
      ))}
    </ul>
  );
}
