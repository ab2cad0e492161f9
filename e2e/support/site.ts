/** Where the tests' page is built and served. Set both variables to run the tests twice at once. */
export const OUT_DIR = process.env.BASIC80_OUT_DIR ?? 'dist';
export const PORT = Number(process.env.BASIC80_PORT ?? 4380);
