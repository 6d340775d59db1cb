export const SIZE_LIMIT_MIB = 32;

/** Counts nested statements, expressions and types. A level as people see it takes up to four, so 256 always fit. */
export const DEPTH_LIMIT = 1100;
