export function startPointing(): void {}
