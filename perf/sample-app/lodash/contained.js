// The part of the application in which no pipeline leaves its file.
export * from './catalog.js';
export * from './charts.js';
export * from './orders.js';
