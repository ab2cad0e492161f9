import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

// The worker compiles BASIC with `new Function`. It is a script of its own, which this policy does not govern.
// The editor's checker loads the number routines, which use WebAssembly. xterm.js and CodeMirror write style elements.
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "object-src 'none'",
  "frame-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Only in the built page: the development server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace('<title>', `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`),
};

export default defineConfig({
  base: './',
  // V8 builds a constant into machine code, but must load and check a `var` at each use.
  worker: { format: 'es', rolldownOptions: { output: { topLevelVar: false } } },
  build: {
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    // All that the console needs comes in one file.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'console', tags: ['$initial'] }] } } },
  },
  plugins: [
    react(),
    contentSecurityPolicy,
    VitePWA({
      // src/ui/app/offline.ts registers the service worker, once the console is up.
      injectRegister: false,
      includeManifestIcons: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,woff2,svg,png}'],
        clientsClaim: true,
        navigateFallback: null,
        ignoreURLParametersMatching: [/.*/],
      },
      manifest: {
        name: 'BASIC-80',
        short_name: 'BASIC-80',
        description: 'ISIS-II BASIC-80 of 1979, with drives, an editor and a debugger.',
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
