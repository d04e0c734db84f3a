import type { JSX } from 'preact';
import * as v from 'valibot';
import { type Ownership, ownerLabel } from '../../model/sources/place.ts';
import { saved } from '../settings.ts';
import { Badge } from '../ui/badge.tsx';
import { Checkbox } from '../ui/inputs.tsx';

export const showsOwnCodeOnly = saved('sources.own', v.boolean(), false);

/** Code of unknown ownership may be the app's, so it stays. */
export const passesOwnCode = ({ owner }: Ownership): boolean => !showsOwnCodeOnly.value || owner !== 'library';

export function OwnCodeCheckbox(): JSX.Element {
  return (
    <Checkbox
      label="Own code"
      tooltip="Hide what comes from libraries"
      checked={showsOwnCodeOnly.value}
      onChange={(checked) => (showsOwnCodeOnly.value = checked)}
    />
  );
}

/** Nothing for the app's own code. */
export function PackageBadge({ of }: { of: Ownership }): JSX.Element | null {
  return of.owner === 'library' ? <Badge tooltip="The package that it comes from">{ownerLabel(of)}</Badge> : null;
}
