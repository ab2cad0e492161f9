/** A literal, the items of a DATA statement, or a remark, which is matched only to be passed over. */
const STRING_OR_REMARK = /([+;)$] *)?("[^"\n]*"?)|(?<![A-Z])(?:THEN|ELSE)?(?:DATA((?:"[^"\n]*"?|[^":\n])*)|REM.*)|'.*/g;
/** ESC and a cursor's address or a command's letter, or the end of an ANSI sequence. A letter that starts a word is text. */
const CONTROL_CODE = /\x1b(?:[Y=][ -7].|[[\d;?]*[A-Za-z](?![a-z]))/g;

/** Whether a listing's strings have capitals and no small letters, so that it will not understand `yes`. */
export function expectsCapitals(listing: string): boolean {
  const maySendCodes = /CHR\$|\x1b/.test(listing);
  const strings = [...listing.matchAll(STRING_OR_REMARK)]
    // What a literal is joined to, as in E$+"p", may end in ESC. One that a reply is compared with stands alone.
    .map(([, joint, literal, items]) => (joint && maySendCodes ? `\x1b${literal.slice(1)}` : (literal ?? items)))
    .join('\n')
    .replace(CONTROL_CODE, '');
  return /[A-Z]/.test(strings) && !/[a-z]/.test(strings);
}
