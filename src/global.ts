// The script-tag build. The bundler gathers these as `gl1x`, and its footer copies each to a global of its own.
export * from './glu/index.js';
export * from './glut/index.js';
export * from './index.js';
