/** The Content-Security-Policy, which lets nothing be asked of another origin. */

// The editor's checker loads the number routines, which use WebAssembly. xterm.js and CodeMirror write style elements.
function policyWith(evaluation: string): string {
  return [
    "default-src 'self'",
    `script-src 'self' ${evaluation}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "frame-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

export const POLICY_HEADER = 'Content-Security-Policy';

/** Written into the page. */
export const PAGE_POLICY = policyWith("'wasm-unsafe-eval'");

/** A worker is governed only by a header on its own script, and compiles BASIC with `new Function`. */
export const SERVED_POLICY = policyWith("'unsafe-eval'");
