// `npm run playground`: builds the page into packages/playground/dist, and serves it on loopback.
// With --build it only builds. PORT picks the port, and 0 any free one.
import { buildSync } from 'esbuild';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { ROOT } from './workspace.mjs';

const FOLDER = join(ROOT, 'packages/playground');
const DIST = join(FOLDER, 'dist');
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const USUAL_PORT = 4173;

function bundle(entry, options) {
  return buildSync({
    entryPoints: [join(FOLDER, 'src', entry)],
    tsconfig: join(FOLDER, 'tsconfig.json'),
    bundle: true,
    minify: true,
    target: 'es2022',
    mainFields: ['browser', 'module', 'main'],
    alias: {
      '@exodus/bytes/encoding.js': '@exodus/bytes/encoding-browser.js',
      'csv-stringify/sync': 'csv-stringify/browser/esm/sync',
    },
    ...options,
  });
}

// The worker starts from a blob, since only then does the page's Content-Security-Policy bind it too.
const [worker] = bundle('worker/worker.ts', { write: false }).outputFiles;
bundle('page/main.ts', {
  outfile: join(DIST, 'main.js'),
  define: { WORKER_SOURCE: JSON.stringify(worker.text) },
});
bundle('styles/index.css', { outfile: join(DIST, 'style.css') });
cpSync(join(FOLDER, 'public'), DIST, { recursive: true });

if (process.argv.includes('--build')) console.log(`The playground is in ${DIST}`);
else serve();

function serve() {
  const files = new Map(
    readdirSync(DIST).map((name) => [`/${name}`, readFileSync(join(DIST, name))]),
  );
  const server = createServer(({ url }, response) => {
    const path = url.split('?')[0].replace(/^\/$/, '/index.html');
    if (!files.has(path)) return response.writeHead(404).end();
    response
      .writeHead(200, { 'content-type': `${TYPES[extname(path)]}; charset=utf-8` })
      .end(files.get(path));
  });
  server.on('listening', () =>
    console.log(`The playground is at http://127.0.0.1:${server.address().port}/`),
  );
  server.on('error', (error) => {
    if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
    server.listen(0, '127.0.0.1');
  });
  server.listen(Number(process.env.PORT ?? USUAL_PORT), '127.0.0.1');
}
