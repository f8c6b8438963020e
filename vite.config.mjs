import { defineConfig } from 'vite';
import { subsetFonts } from './web/subset-fonts.ts';

export default defineConfig({
  root: 'web',
  base: './',
  plugins: [subsetFonts()],
  // A module worker made from a blob fails without a message when the page is opened as a file.
  worker: { format: 'iife' },
  build: { outDir: '../dist', emptyOutDir: true, target: 'es2022', chunkSizeWarningLimit: 2000 },
});
