import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

// The agent's modules take their built-ins from the hook.
vi.stubGlobal('hook', { globals: globalThis });
const { IdTable } = await import('../../src/page/ground/id-table.ts');

const id = fc.oneof(fc.nat(200), fc.nat(2 ** 31 - 1));

test('a table holds what a map would', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.boolean(), id), { maxLength: 400, size: 'max' }), (steps) => {
      const [table, map] = [new IdTable(), new Map()];
      for (const [adds, key] of steps) {
        if (!adds) table.delete(key);
        else table.add(map.get(key) ?? map.set(key, { id: key }).get(key));
        if (!adds) map.delete(key);
        expect(table.size).toBe(map.size);
      }
      for (const [, key] of steps) expect([table.get(key), table.has(key)]).toEqual([map.get(key), map.has(key)]);
      expect(new Set(table.values())).toEqual(new Set(map.values()));
    }),
    { seed: 17, numRuns: 50 },
  );
});
