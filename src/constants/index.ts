export * from './registry.js';
export * from './extras.js';
