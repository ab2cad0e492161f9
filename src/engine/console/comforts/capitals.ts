/** A literal, the items of a DATA statement, or a remark, which is matched only to be passed over. */
const STRING_OR_REMARK = /("[^"\n]*"?)|(?<![A-Z])(?:THEN|ELSE)?(?:DATA((?:"[^"\n]*"?|[^":\n])*)|REM.*)|'.*/g;

/** Whether a listing's strings have capitals and no small letters, so that it will not understand `yes`. */
export function expectsCapitals(listing: string): boolean {
  const strings = [...listing.matchAll(STRING_OR_REMARK)].map(([, literal, items]) => literal ?? items).join('');
  return /[A-Z]/.test(strings) && !/[a-z]/.test(strings);
}
