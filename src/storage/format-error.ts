/** Input that cannot be read as what it was offered as. The message is a whole sentence, meant for a person. */
export class FormatError extends Error {
  override readonly name = 'FormatError';
}
