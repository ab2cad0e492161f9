export const EXAMPLES_DRIVE = 9;
