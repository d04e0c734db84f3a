import { signal } from '@preact/signals';
import { host } from './host.ts';

/** Changes after the CSS variables have, so a canvas can read them again. */
export const theme = signal<'light' | 'dark'>('light');

export function followTheme(): void {
  const { dataset } = document.documentElement;
  dataset.browser = host.devtools?.browser ?? 'chrome';
  host.followTheme((isDark) => (theme.value = dataset.theme = isDark ? 'dark' : 'light'));
}
