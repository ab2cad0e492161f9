import fc from 'fast-check';

const SEED = 1979;

/** Checks a property on the same cases every time: a few, or as many as BASIC80_FUZZ_RUNS asks for. */
export function holds<T extends unknown[]>(property: fc.IProperty<T>, quickRuns = 200): void {
  fc.assert(property, { seed: SEED, numRuns: Number(process.env.BASIC80_FUZZ_RUNS ?? quickRuns) });
}

/** Sound bytes with a few overwritten, within the first `reach`, and sometimes cut off. */
export function damaged(sound: Uint8Array, reach = sound.length): fc.Arbitrary<Uint8Array> {
  const place = fc.noBias(fc.nat(reach - 1));
  const slips = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 12 });
  return fc.tuple(slips, fc.option(fc.noBias(fc.nat(sound.length)), { freq: 2 })).map(([changes, length]) => {
    const bytes = sound.slice();
    for (const [at, byte] of changes) bytes[at] = byte;
    return bytes.subarray(0, length ?? bytes.length);
  });
}
