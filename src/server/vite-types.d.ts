import type { Plugin } from 'vite';

/** Serves the panel on the dev server's port, and puts the script first in each page. It has no part in a build. */
export default function customElementsDevtools(): Plugin;
