// Bundles and serves the page, on an origin of its own. Each reload picks up changes to src.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { context, stop } from 'esbuild';

const { values } = parseArgs({
  options: {
    api: { type: 'string', default: 'http://127.0.0.1:3000' },
    port: { type: 'string', default: '5173' },
  },
});

const bundler = await context({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: ['src/main.ts'],
  outdir: 'public',
  write: false,
  bundle: true,
  format: 'esm',
  sourcemap: true,
  define: { API_URL: JSON.stringify(values.api) },
});
const { port } = await bundler.serve({
  servedir: 'public',
  host: '127.0.0.1',
  port: Number(values.port),
});
console.log(`The example is at http://127.0.0.1:${port} and calls ${values.api}`);

// esbuild serves from a process of its own, which can outlive this one.
process.on('SIGTERM', () => stop().then(() => process.exit()));
