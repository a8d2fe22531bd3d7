import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  publicDir: false,
  build: {
    outDir: '../../../target/web',
    emptyOutDir: true,
    // The first versions with light-dark(), on which the theme is built.
    target: ['chrome123', 'firefox120', 'safari17.5'],
    // The base map's outlines are one chunk of this size, loaded on demand.
    chunkSizeWarningLimit: 800,
    reportCompressedSize: false,
  },
});
