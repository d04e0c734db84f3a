import './web.css';
import type { JSX } from 'preact';
import type { PageInfo } from '../../../protocol/remote.ts';
import { Button } from '../../ui/button.tsx';
import { Select } from '../../ui/inputs.tsx';
import { choosePage, chosen, pages } from './link.ts';

/** In order: each browser also claims to be those after it. */
const BROWSERS = {
  Edge: /Edg\w*\//,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrome|CriOS/,
  Safari: /Safari/,
  WebKit: /WebKit/,
};

function describe({ url, userAgent }: PageInfo): string {
  const browser = Object.entries(BROWSERS).find(([, sign]) => sign.test(userAgent))?.[0];
  const device = /iPhone|iPad|Android/.exec(userAgent)?.[0];
  const where = [browser, device].filter(Boolean).join(' on ');
  return url.replace(/^https?:\/\//, '').slice(0, 100) + (where && ` (${where})`);
}

/** Pages that read the same are numbered, in the order in which they came. */
function options(): { value: string; label: string }[] {
  const seen = new Map<string, number>();
  return pages.value.map((page) => {
    const label = describe(page);
    seen.set(label, (seen.get(label) ?? 0) + 1);
    return { value: page.id, label: seen.get(label) === 1 ? label : `${label} ${seen.get(label)}` };
  });
}

export const isChosenConnected = (): boolean => pages.value.some(({ id }) => id === chosen.value?.id);

/** Beside the tabs, while there is another page to go to. */
export function PageSelect(): JSX.Element | null {
  if (pages.value.length < 2 || !isChosenConnected()) return null;
  return (
    <span class="page-select">
      <Select label="Page" value={chosen.value!.id} options={options()} onChange={choosePage} />
    </span>
  );
}

export const PageButtons = (): JSX.Element => (
  <div class="page-buttons">
    {options().map(({ value, label }) => (
      <Button key={value} onClick={() => choosePage(value)}>
        {label}
      </Button>
    ))}
  </div>
);
