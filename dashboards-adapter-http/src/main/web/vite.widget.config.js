import { defineConfig } from 'vite';
import pages from './vite.config.js';

// The script for apps' pages. It is a classic script, because a sandboxed frame would need CORS to load a module.
export default defineConfig({
  publicDir: false,
  build: {
    outDir: pages.build.outDir,
    target: pages.build.target,
    emptyOutDir: false,
    lib: {
      entry: 'src/apps/iframe/widget-script.ts',
      formats: ['iife'],
      name: 'DashboardWidget',
      fileName: () => 'widget.js',
    },
  },
});
