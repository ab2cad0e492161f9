import { defineConfig } from 'vite';
import { LICENCES_FILE } from './scripts/licences.ts';

/** The command and the library, bundled for Node so that they start quickly and need no other package. */
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'lib',
    license: { fileName: LICENCES_FILE },
    rolldownOptions: {
      input: { basic80: 'src/cli/basic80.ts', index: 'src/index.ts' },
      // As for the worker in vite.config.ts, constants stay constants.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js', topLevelVar: false },
    },
  },
});
