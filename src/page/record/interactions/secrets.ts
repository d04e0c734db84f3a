import { includes, SafeSet, slice } from '../../ground/natives.ts';

// A component passes what is typed into its password field on, to its properties and events. All that has stood in
// such a field is kept here, so that it can be kept out of the recording.

const MASK = '••••';
const MOST_SECRETS = 300;
/** Shorter text is found inside other text by chance. */
const SHORTEST_PART = 4;
/** A preview cuts its strings here. */
const PREVIEWED_LENGTH = 100;

const { stringify } = JSON;
const whole = new SafeSet<string>();
const parts = new SafeSet<string>();

export let hasSecrets = false;

export function keepSecret(secret: string): void {
  if (!secret) return;
  hasSecrets = true;
  if (whole.size >= MOST_SECRETS) {
    whole.clear();
    parts.clear();
  }
  whole.add(secret);
  // Text that has a longer secret in it has its beginning too, so one part serves for all that is typed after it.
  const start = slice(secret, 0, PREVIEWED_LENGTH);
  const quoted = stringify(start);
  if (secret.length < SHORTEST_PART) parts.add(quoted);
  else if (!hasSecretPart(start)) parts.add(start).add(slice(quoted, 1, -1));
}

function hasSecretPart(text: string): boolean {
  let found = false;
  parts.forEach((part) => (found ||= includes(text, part)));
  return found;
}

export const concealed = (text: string): string => (whole.has(text) || hasSecretPart(text) ? MASK : text);
