export function startAdapters(): void {}
