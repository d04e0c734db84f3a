import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupFindings, isProblem, rulesMissingLoad } from '../../src/model/findings.ts';
import { Recording } from '../../src/model/recording/recording.ts';
import { nearestName } from '../../src/page/judge/nearest-name.ts';
import { SEVERITIES } from '../../src/protocol/rules.ts';

const finding = fc.record({
  rule: fc.constantFrom('never-defined', 'update-loop', 'from-a-later-release'),
  severity: fc.constantFrom(...SEVERITIES),
  tag: fc.constantFrom('x-a', 'x-b'),
  message: fc.constantFrom('one', 'two'),
  fix: fc.constant(''),
  count: fc.integer({ min: 1, max: 9 }),
  elements: fc.uniqueArray(fc.nat(9)),
  evidence: fc.constant([]),
});

function recordingOf(documents, level = 'from-load') {
  const recording = new Recording();
  documents.forEach((findings, index) => {
    const identity = { id: index + 1, frameId: index, url: `https://example.com/${index}`, timeOrigin: 0, level };
    recording.addDetails(recording.addDocument(identity), [], findings);
  });
  return recording;
}

const total = (findings) => findings.reduce((sum, { count, elements }) => sum + count + 1000 * elements.length, 0);

test('grouping loses nothing but the ignored rules, and its order does not depend on the documents', () => {
  const property = fc.property(fc.array(fc.array(finding), { maxLength: 4 }), (documents) => {
    const groups = groupFindings(recordingOf(documents), ['update-loop']);
    const keys = groups.map(({ key }) => key);
    expect(total(groups)).toBe(total(documents.flat().filter(({ rule }) => rule !== 'update-loop')));
    expect(new Set(keys).size).toBe(keys.length);
    expect(groupFindings(recordingOf(documents.toReversed()), ['update-loop']).map(({ key }) => key)).toEqual(keys);
    expect(groups.slice(0, groups.filter(isProblem).length).every(isProblem)).toBe(true);
  });
  fc.assert(property, { seed: 5 });
});

test('rules miss the load only if it was not recorded', () => {
  expect(rulesMissingLoad(recordingOf([[]]))).toEqual([]);
  expect(rulesMissingLoad(recordingOf([[]], 'attached'))).toContain('children-not-parsed');
});

test('one slip in a name leads back to it, and an unrelated name to none', () => {
  const names = ['user-card', 'user-avatar', 'sl-button', 'date-picker'];
  const slips = [
    (name, at) => name.slice(0, at) + name.slice(at + 1),
    (name, at) => `${name.slice(0, at)}z${name.slice(at)}`,
    (name, at) => `${name.slice(0, at)}z${name.slice(at + 1)}`,
  ];
  const property = fc.property(fc.constantFrom(...names), fc.nat(8), fc.constantFrom(...slips), (name, at, slip) => {
    expect(nearestName(slip(name, at), names)).toBe(name);
  });
  fc.assert(property, { seed: 5 });
  expect(nearestName('user-crad', names)).toBe('user-card');
  expect(nearestName('video-player', names)).toBeUndefined();
});
