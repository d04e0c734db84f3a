import type { JSX } from 'preact';
import { RULE_HELP } from '../../protocol/rules.generated.ts';
import { Section } from '../ui/section.tsx';
import { FindingText } from './finding-text.tsx';
import { helpBlocks } from './help-blocks.ts';

/** The rule's section of the manual, which is built into the extension. */
export function RuleHelp({ rule }: { rule: string }): JSX.Element | null {
  const blocks = helpBlocks(RULE_HELP.find(([id]) => id === rule)?.[1] ?? '');
  if (!blocks.length) return null;
  return (
    <Section id="findings.help" title="About this rule" summary={rule}>
      <div class="finding-prose">
        {blocks.map(({ isCode, text }, index) =>
          isCode ? (
            <pre key={index}>{text}</pre>
          ) : (
            <p key={index}>
              <FindingText text={text} />
            </p>
          ),
        )}
      </div>
    </Section>
  );
}
