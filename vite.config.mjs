import { defineConfig } from 'vite';
import { subsetFonts } from './web/subset-fonts.ts';

export default defineConfig({
  root: 'web',
  base: './',
  appType: 'mpa',
  plugins: [subsetFonts()],
  // A module worker made from a blob fails without a message when the page is opened as a file.
  worker: { format: 'iife' },
  build: {
    outDir: '../dist',
    emptyOutDir: true,
    // The first versions with `light-dark()`, which must reach the browser as it is written.
    target: ['chrome123', 'firefox125', 'safari17.5'],
    modulePreload: false,
    rolldownOptions: { checks: { pluginTimings: false } },
    chunkSizeWarningLimit: 2000,
  },
});
