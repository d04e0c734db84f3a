import type { ComponentChildren, JSX } from 'preact';
import type { Tone } from './badge.tsx';
import { IconButton } from './button.tsx';
import { Icon, ICONS } from './icon.tsx';

interface NoticeProps {
  tone?: Tone;
  /** Buttons at the end of the bar. */
  action?: ComponentChildren;
  onDismiss?: () => void;
  children: ComponentChildren;
}

/** A bar across its pane, which screen readers announce. */
export function Notice({ tone = 'info', action, onDismiss, children }: NoticeProps): JSX.Element {
  return (
    <div class={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon path={ICONS[tone]} />
      <span class="notice-text">{children}</span>
      {action}
      {onDismiss && <IconButton icon={ICONS.close} label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}
