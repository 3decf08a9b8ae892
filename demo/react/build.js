import process from 'node:process';
import { build } from 'vite';

// React's warnings and strict mode exist only in its development build.
process.env.NODE_ENV = 'development';

await build({ mode: 'development', build: { minify: false } });
await build({ mode: 'development', build: { ssr: 'src/render.tsx', outDir: 'dist-server' } });
