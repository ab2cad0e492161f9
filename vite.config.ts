import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { LICENCES_FILE, otherLicences } from './scripts/licences.ts';
import { loneEntry } from './scripts/lone-entry.ts';
import { withoutHelp } from './scripts/without-help.ts';
import { PAGE_POLICY, POLICY_HEADER } from './src/hosting/policy.ts';

const licences = otherLicences();

/** Only in the built page: the development server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace('<title>', `<meta http-equiv="${POLICY_HEADER}" content="${PAGE_POLICY}" />\n    <title>`),
};

export default defineConfig({
  base: './',
  // V8 builds a constant into machine code, but must load and check a `var` at each use.
  worker: {
    format: 'es',
    plugins: () => [licences.gather(), withoutHelp(), loneEntry()],
    rolldownOptions: { output: { topLevelVar: false } },
  },
  build: {
    license: { fileName: LICENCES_FILE },
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    // All that the console needs comes in one file.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'console', tags: ['$initial'] }] } } },
  },
  plugins: [
    react(),
    contentSecurityPolicy,
    licences.gather(),
    licences.append,
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/hosting',
      filename: 'sw.ts',
      // The page registers the service worker itself, once the console is up.
      injectRegister: false,
      includeManifestIcons: false,
      injectManifest: {
        globPatterns: ['**/*.{html,js,css,woff2,svg,png}'],
        rollupFormat: 'iife',
        buildPlugins: { vite: [licences.gather()] },
      },
      integration: { configureCustomSWViteBuild: (config) => void (config.logLevel = 'warn') },
      manifest: {
        name: 'BASIC-80',
        short_name: 'BASIC-80',
        description: "Intel's BASIC-80 of 1979, and Microsoft's 5.21 and 4.51, with drives, an editor and a debugger.",
        theme_color: '#0c120f',
        background_color: '#0c120f',
        icons: [
          { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
        ],
      },
    }),
  ],
});
