export * from './focus.ts';
export * from './forms.ts';
export * from './queries.ts';
