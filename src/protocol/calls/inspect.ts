export const INSPECT_CALLS = {};
