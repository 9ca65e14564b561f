import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { defineConfig, type Plugin } from 'vite';

/** Compresses scripts and styles once, here, rather than for each member of a crowd. */
const precompress: Plugin = {
  name: 'precompress',
  writeBundle({ dir = '' }, bundle) {
    for (const path of Object.keys(bundle).map((name) => join(dir, name)))
      if (/\.(js|css)$/.test(path)) writeFileSync(`${path}.gz`, gzipSync(readFileSync(path)));
  },
};

export default defineConfig({
  root: 'client',
  plugins: [precompress],
  build: {
    outDir: '../dist/client',
    emptyOutDir: true,
    chunkSizeWarningLimit: 2000,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    // sax looks for Node's streams, and does without them in a browser.
    rolldownOptions: {
      onwarn: (warning, warn) => void (warning.message.includes('/node_modules/sax/') || warn(warning)),
    },
  },
});
