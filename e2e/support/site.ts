/** Where the tests' page is built and served. */
export const OUT_DIR = process.env.BASIC80_OUT_DIR ?? 'dist';
export const PORT = Number(process.env.BASIC80_PORT ?? 4380);
