export function startInspection(): void {}
