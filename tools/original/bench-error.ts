/** A reason why the bench cannot do what it was asked, in words for the person who asked. */
export class BenchError extends Error {}
