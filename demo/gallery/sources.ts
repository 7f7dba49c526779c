const sources = import.meta.glob<string>('../programs/*.js', { query: '?raw', import: 'default', eager: true });

/** The text of a program in the catalogue. */
export const sourceOf = (name: string): string => sources[`../programs/${name}.js`];
