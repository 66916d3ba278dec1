// Compiles assembly/ into src/kernel/compiled.ts, which is committed so that no install needs the compiler.
// With --check it writes nothing, and fails if that file is out of date.
import { Buffer } from 'node:buffer';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const TARGET = new URL('src/kernel/compiled.ts', import.meta.url);

const OPTIONS = [
  ['--baseDir', fileURLToPath(new URL('.', import.meta.url))],
  ['--outFile', 'kernel.wasm'],
  ['--enable', 'simd'],
  ['--optimizeLevel', '3'],
  // The kernel allocates nothing, and throws nothing.
  ['--runtime', 'stub'],
  ['--use', 'abort='],
  ['--noAssert'],
].flat();

/** TypeScript allows no decorator on a function, so the sources have `@inline` in a comment, which ESLint and Prettier can read. */
function readSource(name, folder) {
  const path = resolve(folder, name);
  return existsSync(path) ? readFileSync(path, 'utf8').replaceAll('// @inline', '@inline') : null;
}

async function compile() {
  let binary;
  const { error } = await asc.main(['assembly/index.ts', ...OPTIONS], {
    stderr: process.stderr,
    readFile: readSource,
    writeFile: (_name, contents) => (binary = contents),
  });
  if (error) throw error;
  return binary;
}

const source = `// Made by build-kernel.mjs from assembly/. Do not edit.

/** The kernel's WebAssembly, in Base64. */
export const KERNEL_MODULE: string =
  '${Buffer.from(await compile()).toString('base64')}';
`;

if (!process.argv.includes('--check')) {
  writeFileSync(TARGET, source);
} else if (readFileSync(TARGET, 'utf8') !== source) {
  console.error('The compiled kernel is out of date. Run: node packages/reader/build-kernel.mjs');
  process.exitCode = 1;
}
