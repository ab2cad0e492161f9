/** Long enough for any browser to have begun reading the file. */
const URL_LIFETIME_MS = 60_000;

/** Has the browser save a file. */
export function download(name: string, contents: Uint8Array | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([contents.slice()], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MS);
}
