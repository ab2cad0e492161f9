export const MAX_SINGLE = 3.4028234663852886e38;

/** The smallest normal single; anything smaller becomes zero. */
export const MIN_SINGLE = 1.1754943508222875e-38;

export const MAX_DOUBLE = Number.MAX_VALUE;

/** The smallest normal double; anything smaller becomes zero. */
export const MIN_DOUBLE = 2.2250738585072014e-308;
