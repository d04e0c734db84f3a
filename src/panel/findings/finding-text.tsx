import './findings.css';
import type { JSX } from 'preact';
import type { Severity } from '../../protocol/rules.ts';
import { Icon, ICONS } from '../ui/icon.tsx';

/** Plain text in which code stands between backticks. */
export function FindingText({ text }: { text: string }): JSX.Element {
  return <>{text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}</>;
}

export function SeverityIcon({ severity }: { severity: Severity }): JSX.Element {
  return (
    <span class={`severity ${severity}`} role="img" aria-label={severity}>
      <Icon path={ICONS[severity]} />
    </span>
  );
}
