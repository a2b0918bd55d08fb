// Takes the place of lib/engine/loops/cache.ts and compile.ts in the lean build, which compiles nothing.

export const settings = {};
export const CHAINED = 0;
export const PIPED = 1;

export const mayCompile = () => false;
export const findLoop = () => undefined;
export const readableLoop = () => '';
