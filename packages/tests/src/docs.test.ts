// Runs the examples of the README and the docs, against the built packages.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './case-files.js';
import { BIN, createWorkbench } from './command.js';
import { stepsOf, withAssertions } from './doc-examples.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
].filter((page) => existsSync(join(ROOT, page)));

const TYPESCRIPT = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
};

/** Gives a folder anyxpath, and the libraries that the tests have. */
function install(folder) {
  const link = (name, target) => {
    const path = join(folder, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path)) symlinkSync(target, path);
  };
  link('anyxpath', ROOT);
  link('@anyxpath', join(ROOT, 'node_modules/@anyxpath'));
  for (const owner of [ROOT, join(ROOT, 'packages/tests')]) {
    const { dependencies, devDependencies } = require(join(owner, 'package.json'));
    for (const name of Object.keys({ ...dependencies, ...devDependencies }))
      link(name, join(owner, 'node_modules', name));
  }
}

function anchorsOf(path) {
  return Array.from(readFileSync(path, 'utf8').matchAll(/^#+ (.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const steps = stepsOf(text);
  const { folder, write, shell } = createWorkbench();
  install(folder);

  const take = {
    file: ({ name, text }) => write(name, text),
    result({ name, text }) {
      expect(readFileSync(join(folder, name), 'utf8').trimEnd()).toBe(text.trimEnd());
    },
    command({ command, output }) {
      const { stdout } = shell(`anyxpath() { node '${BIN}' "$@"; }; ${command}`);
      expect({ command, output: stdout }).toEqual({ command, output });
    },
    program({ code }) {
      const { outputText } = ts.transpileModule(withAssertions(code), {
        compilerOptions: { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 },
      });
      const path = write('example.mjs', outputText);
      const { status, stderr } = spawnSync(process.execPath, [path], {
        cwd: folder,
        encoding: 'utf8',
      });
      expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    },
  };

  if (steps.length > 0) {
    it('has examples that give what they say', () => {
      for (const step of steps) take[step.kind](step);
    });
  }

  const typed = steps.filter(({ language }) => language === 'ts');
  if (typed.length > 0) {
    it('has TypeScript that compiles', () => {
      const paths = typed.map(({ code }, i) => write(`example-${i}.mts`, code));
      const faults = ts.getPreEmitDiagnostics(ts.createProgram(paths, TYPESCRIPT));
      expect(faults.map((f) => ts.flattenDiagnosticMessageText(f.messageText, '\n'))).toEqual([]);
    });
  }

  it('links only to files and headings that exist', () => {
    const broken = Array.from(text.matchAll(/\]\((?!https?:)([\w./-]*)(?:#([^)]+))?\)/g))
      .filter(([, file, anchor]) => {
        const path = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
        return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
      })
      .map(([link]) => link);
    expect(broken).toEqual([]);
  });
});
