/**
 * The original's accumulator keeps rounding bits from the last double operation, and the next narrowing to single
 * takes them for part of its own argument. They decide only an exact tie: away from zero if present, else to even.
 */
export const residue = { present: false };
