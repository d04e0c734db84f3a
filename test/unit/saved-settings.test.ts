import * as v from 'valibot';
import { expect, test } from 'vitest';
import { SavedSettings } from '../../src/panel/saved-settings.ts';
import version1 from '../fixtures/files/settings-v1.json' with { type: 'json' };

function setUp() {
  const storage = structuredClone(version1);
  return { storage, settings: new SavedSettings((key, value) => (storage[key] = value)) };
}

test('version 1 loads, into signals made before and after', () => {
  const { storage, settings } = setUp();
  const tab = settings.get('tab', v.string(), 'elements');
  settings.load(storage);
  expect(tab.value).toBe('registry');
  expect(settings.get('split.elements.width', v.number(), 55).value).toBe(40);
  expect(settings.get('elements.hiddenTags', v.string(), '', 'https://example.com').value).toBe('sl-icon, md-*');
  expect(settings.get('elements.hiddenTags', v.string(), '', 'https://example.org').value).toBe('');
});

test('a change writes its own entry, and leaves unknown and unreadable ones', () => {
  const { storage, settings } = setUp();
  settings.load(storage);
  expect(settings.get('elements.order', v.picklist(['dom', 'rendered']), 'dom').value).toBe('dom');
  settings.get('tab', v.string(), 'elements').value = 'profile';
  expect(storage).toEqual({ ...version1, 'settings.v1/tab': 'profile' });
});
