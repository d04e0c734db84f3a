export function startContextMenu(): void {}
