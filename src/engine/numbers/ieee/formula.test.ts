import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

async function results() {
  vi.resetModules();
  const { sin, cos, tan, atn } = await import('./trig.ts');
  const { exp, log } = await import('./exponential.ts');
  const sizes = Array.from({ length: 400 }, (_, i) => Math.fround(1.07 ** (i - 250)));
  return sizes.flatMap((x) => [
    log(x, () => {}),
    ...[sin, cos, tan, atn, exp].flatMap((f) => [f(x, () => {}), f(-x, () => {})]),
  ]);
}

test('the functions give the same bits where WebAssembly is not allowed', async () => {
  const instances = vi.spyOn(WebAssembly, 'Instance');
  const compiled = await results();
  expect(instances.mock.results.filter(({ type }) => type === 'return').length).toBeGreaterThan(0);
  vi.stubGlobal('WebAssembly', undefined);
  expect(await results()).toEqual(compiled);
});
