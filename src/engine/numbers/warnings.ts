import type { Warn } from './types.ts';

/** For steps that cannot overflow, or whose overflow has been reported already. */
export const silent: Warn = () => undefined;

/** Passes on the first warning only: a function or a conversion warns at most once. */
export function warnOnce(warn: Warn): Warn {
  let warned = false;
  return (code) => {
    if (!warned) warn(code);
    warned = true;
  };
}
