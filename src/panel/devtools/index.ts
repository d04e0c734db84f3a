/** Called once at start-up, after the settings have loaded and before the session starts. */
export function connectToDevtools(): void {}
