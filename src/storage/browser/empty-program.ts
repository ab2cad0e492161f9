/** The internal format's mark, and the end of the lines. */
export const NO_PROGRAM = Uint8Array.of(0xff, 0, 0);

export function isEmptyProgram(program: Uint8Array | string): boolean {
  return typeof program === 'string' ? program.trim() === '' : program.length <= NO_PROGRAM.length;
}
