import type { JSX } from 'preact';
import { rulesMissingLoad } from '../../model/findings.ts';
import { formatCount } from '../../model/format-count.ts';
import { reloadAndRecord, watchRecording } from '../state.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { mutedRules, setMuted } from './findings-state.ts';

/** Why the list may be shorter than it could be. */
export function FindingNotices(): JSX.Element {
  const { recording, isLive } = watchRecording();
  const blind = rulesMissingLoad(recording);
  return (
    <>
      {blind.length > 0 && (
        <Notice action={isLive && <Button onClick={reloadAndRecord}>Reload and record</Button>}>
          <details class="blind-rules">
            <summary>
              {formatCount(blind.length, 'rule needs', 'rules need')} a recording from load, and there was none.
            </summary>
            <code>{blind.join(', ')}</code>
          </details>
        </Notice>
      )}
      {mutedRules.value.length > 0 && (
        <Notice>
          <span class="muted-rules">
            Muted for this site:
            {mutedRules.value.map((rule) => (
              <span key={rule}>
                <code>{rule}</code>{' '}
                <button type="button" class="link" aria-label={`Unmute ${rule}`} onClick={() => setMuted(rule, false)}>
                  Unmute
                </button>
              </span>
            ))}
          </span>
        </Notice>
      )}
    </>
  );
}
