export const SIZE_LIMIT_MIB = 32;

/**
 * How many statements, expressions and types may be open at once. A level as people see it, such as a function that
 * returns a function, takes up to four. Running out of stack sooner gives the same diagnostic.
 */
export const DEPTH_LIMIT = 1100;
