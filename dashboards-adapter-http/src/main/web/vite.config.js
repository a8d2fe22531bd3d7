import { defineConfig } from 'vite';
import { VIEW_ENTRY, viewLoader } from './vite.view-loader.js';

export default defineConfig({
  base: './',
  publicDir: false,
  plugins: [viewLoader()],
  build: {
    outDir: '../../../target/web',
    emptyOutDir: true,
    // The first versions with light-dark(), on which the theme is built.
    target: ['chrome123', 'firefox120', 'safari17.5'],
    // The base map's outlines are one chunk of this size, loaded on demand.
    chunkSizeWarningLimit: 800,
    reportCompressedSize: false,
    license: { fileName: 'THIRD-PARTY-NOTICES.md' },
    // Preloading from a script would add links to the head of a page that embeds a dashboard.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (_, files, { hostType }) => (hostType === 'html' ? files : []),
    },
    rolldownOptions: {
      input: { index: 'index.html', [VIEW_ENTRY]: 'src/embed/definition.ts' },
      preserveEntrySignatures: 'allow-extension',
    },
  },
});
