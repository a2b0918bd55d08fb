/** The commit that `.ci/run` times the working tree against. Move it forward when the code has got faster. */
export const BASE = 'd2968aa';

/**
 * Slowdowns since `BASE` that a fix needed, each as `{ name, reason }`. The name is that of a case or a group, as the
 * comparison prints it. Empty this list when you move `BASE`.
 */
export const ACCEPTED = [];
