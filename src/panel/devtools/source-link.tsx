import type { JSX } from 'preact';
import type { Located } from '../../model/sources/originals.ts';
import { fileNameOf, shownPosition } from '../../model/sources/paths.ts';
import { resolveUrl } from '../../model/urls.ts';
import type { Position } from '../../protocol/stack.ts';
import { host } from '../host.ts';
import { Button } from '../ui/button.tsx';
import { report } from './outcome.tsx';

type Location = Position & Pick<Located, 'original' | 'base' | 'problem'>;

/** DevTools knows the original only if it has read the map too. */
function openOriginal(location: Location): void {
  const { original, base, url } = location;
  const open = host.devtools!.openSource!;
  const openScript = (): void => open(location, () => report('warning', `The page has not loaded ${url}.`));
  if (original) open({ ...original, url: resolveUrl(original.url, base) }, openScript);
  else openScript();
}

const describe = ({ url, line, column }: Position): string => `${url}:${line}:${column}`;

export function SourceLink({ location }: { location: Location }): JSX.Element {
  const { original, problem } = location;
  const { url, line } = shownPosition(location);
  const text = `${fileNameOf(url)}:${line}`;
  const tooltip = [original && describe(original), describe(location), problem].filter(Boolean).join('\n');
  if (!host.devtools?.openSource) return <span data-tooltip={tooltip}>{text}</span>;
  return (
    <Button variant="link" tooltip={tooltip} onClick={() => openOriginal(location)}>
      {text}
    </Button>
  );
}
