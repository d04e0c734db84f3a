/** Where our code begins in the script that holds it. `start.ts` imports this file first. */
export const firstLine = new Error();
