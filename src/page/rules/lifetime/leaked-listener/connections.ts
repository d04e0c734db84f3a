import { began, type DefinitionRecord, Kind } from '../../kit.ts';

/** By definition id. */
const connections: ({ count: number; firstAt: number } | undefined)[] = [];

/** How often a definition's elements have been connected, and when first. */
export const connectionsOf = ({ id }: DefinitionRecord): { count: number; firstAt: number } =>
  connections[id] ?? { count: 0, firstAt: Infinity };

export function countConnections(): void {
  began[Kind.connected]!.on(({ definition, start }) => {
    if (definition) (connections[definition.id] ??= { count: 0, firstAt: start }).count++;
  });
}
