/** Waste of this many microseconds, in one frame or one burst, makes a finding a warning. */
export const LARGE_COST = 200_000;
