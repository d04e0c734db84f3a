export { ROOT } from '../../src/cli/paths.ts';
