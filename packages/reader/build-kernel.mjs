// Compiles assembly/ into src/kernel/module.ts, which is committed so that no install needs the compiler.
// With --check it writes nothing, and fails if that file is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const TARGET = new URL('src/kernel/module.ts', import.meta.url);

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

async function compile() {
  let binary;
  const { error } = await asc.main(['assembly/index.ts', ...OPTIONS], {
    stderr: process.stderr,
    writeFile: (_name, contents) => (binary = contents),
  });
  if (error) throw error;
  return binary;
}

const source = `// Made by build-kernel.mjs from assembly/. Do not edit.

/** The kernel's WebAssembly, in Base64. */
export const KERNEL_MODULE: string =
  '${btoa(String.fromCharCode(...(await compile())))}';
`;

if (!process.argv.includes('--check')) {
  writeFileSync(TARGET, source);
} else if (readFileSync(TARGET, 'utf8') !== source) {
  console.error('The compiled kernel is out of date. Run: node packages/reader/build-kernel.mjs');
  process.exitCode = 1;
}
