export * from './gl10.js';
export * from './gl11.js';
export * from './gl12.js';
export * from './gl13.js';
export * from './gl14.js';
export * from './gl15.js';
export * from './extras.js';
export * from './extensions.js';
