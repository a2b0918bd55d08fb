export * from './contained.js';
export * from './pages.js';
