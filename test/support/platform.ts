/** Windows has no file modes, signals or shell scripts, and makes symbolic links only for administrators. */
export const isPosix = process.platform !== 'win32';
