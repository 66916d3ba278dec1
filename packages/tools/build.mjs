// Builds every package, then the root package that holds them all. docs/architecture.md has the layout.
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { entriesOf, packages, published, ROOT } from './workspace.mjs';

const UMBRELLA = join(ROOT, 'packages/tools/dist');
const SPECIFIER = /(?<=\b(?:from |require\(|import\()["'])(?:\.|@anyxpath\/)[^"']+/g;
const LAZY_REQUIRE = /\brequire\(('[^']+')\)/g;

/** Compiles the workspace. Gives the text of each output by its path, such as `core/index.d.ts`. */
function compile() {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (fault) => fail([fault]) };
  const config = ts.getParsedCommandLineOfConfigFile(
    join(ROOT, 'tsconfig.json'),
    { noEmit: false, declaration: true },
    host,
  );
  const program = ts.createProgram(config.fileNames, config.options);
  const outputs = new Map();
  const { diagnostics } = program.emit(undefined, (file, text) => {
    outputs.set(
      relative(join(ROOT, 'packages'), file).replaceAll(sep, '/').replace('/src/', '/'),
      text,
    );
  });
  fail([...ts.getPreEmitDiagnostics(program), ...diagnostics]);
  return outputs;
}

function fail(diagnostics) {
  if (diagnostics.length === 0) return;
  const host = {
    getCanonicalFileName: String,
    getCurrentDirectory: () => ROOT,
    getNewLine: () => '\n',
  };
  console.error(ts.formatDiagnostics(diagnostics, host));
  process.exit(1);
}

/** A module for bundlers. A parser that Node loads on first use becomes an import that they can drop. */
function toEsm(id) {
  const source = readFileSync(join(ROOT, 'packages', `${id.replace('/', '/src/')}.ts`), 'utf8');
  const compilerOptions = { module: 'esnext', target: 'es2022' };
  const imports = [];
  const body = ts
    .transpileModule(source, { compilerOptions })
    .outputText.replace(LAZY_REQUIRE, (_, name) => {
      return `lazy${imports.push(`import * as lazy${imports.length} from ${name};\n`) - 1}`;
    });
  return imports.join('') + body;
}

/** The module that a specifier means, such as `trees/view-node`. */
function resolve(specifier, importer) {
  if (specifier.startsWith('.'))
    return posix.join(posix.dirname(importer), specifier).replace(/\.js$/, '');
  const id = specifier.slice('@anyxpath/'.length);
  return outputs.has(`${id}.js`) ? id : `${id}/index`;
}

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  if (text.startsWith('#!')) chmodSync(file, 0o755);
}

/**
 * Writes what a package's entry points reach. Modules of a sibling that is no peer are copied in;
 * `linkTo` gives the specifier for those of a peer.
 */
function emit(pkg, dist, linkTo) {
  const { name, manifest } = pkg;
  const entries = entriesOf(pkg);
  const placeOf = (id) => (id.startsWith(`${name}/`) ? id.slice(name.length + 1) : `bundled/${id}`);
  const reached = new Set(
    [...entries, ...(manifest.programs ?? [])].map((entry) => `${name}/${entry}`),
  );
  const formats = [
    ['cjs', '.js', (id) => outputs.get(`${id}.js`)],
    ['cjs', '.d.ts', (id) => outputs.get(`${id}.d.ts`)],
    ...(manifest.exports?.['.'].module ? [['esm', '.js', toEsm]] : []),
  ];
  for (const id of reached) {
    for (const [folder, extension, textOf] of formats) {
      const file = join(dist, folder, placeOf(id) + extension);
      const text = textOf(id).replace(SPECIFIER, (specifier) => {
        const target = resolve(specifier, id);
        const [owner] = target.split('/');
        if (manifest.peerDependencies?.[`@anyxpath/${owner}`])
          return linkTo(specifier, target, folder, file);
        reached.add(target);
        return pathFrom(file, join(dist, folder, `${placeOf(target)}.js`));
      });
      write(file, text);
    }
  }
  write(join(dist, 'cjs/package.json'), '{ "type": "commonjs" }\n');
  if (formats.length > 2)
    write(join(dist, 'esm/package.json'), '{ "type": "module", "sideEffects": false }\n');
  // `import` gets the CommonJS copy too, so that there is one of each class in a process.
  for (const entry of entries) {
    const file = join(dist, `${entry}.mjs`);
    const from = pathFrom(file, join(dist, `cjs/${entry}.js`));
    const hasDefault = outputs.get(`${name}/${entry}.js`).includes('exports.default =');
    const text = (defaultExport) =>
      `export * from '${from}';\n${hasDefault ? `${defaultExport}\nexport default api;\n` : ''}`;
    write(file, text(`import all from '${from}';\nconst api = all.default ?? all;`));
    write(
      file.replace(/mjs$/, 'd.mts'),
      text(`import * as all from '${from}';\ndeclare const api: Omit<typeof all, 'default'>;`),
    );
  }
}

function pathFrom(file, target) {
  const path = relative(dirname(file), target).replaceAll(sep, '/');
  return path.startsWith('.') ? path : `./${path}`;
}

/** The command and its worker are one file each, since loading a hundred would double its start-up. */
function bundleCommand({ path }, dists) {
  const entryPoints = ['bin', 'worker'].map((name) => join(path, `src/${name}.ts`));
  const options = {
    entryPoints,
    bundle: true,
    minify: true,
    platform: 'node',
    packages: 'external',
  };
  for (const dist of dists) buildSync({ ...options, outdir: join(dist, 'cjs') });
}

const outputs = compile();
rmSync(UMBRELLA, { recursive: true, force: true });
for (const pkg of packages.filter(({ manifest }) => manifest.exports || manifest.programs)) {
  rmSync(join(pkg.path, 'dist'), { recursive: true, force: true });
  emit(pkg, join(pkg.path, 'dist'), (specifier) => specifier);
  if (pkg.manifest.bin) bundleCommand(pkg, [join(pkg.path, 'dist'), join(UMBRELLA, pkg.name)]);
}
for (const pkg of published) {
  emit(pkg, join(UMBRELLA, pkg.name), (_specifier, target, folder, file) =>
    pathFrom(file, join(UMBRELLA, `${target.replace('/', `/${folder}/`)}.js`)),
  );
  // npm does not link the packages of a pnpm workspace to one another.
  const link = join(ROOT, 'node_modules/@anyxpath', pkg.name);
  mkdirSync(dirname(link), { recursive: true });
  if (!existsSync(link))
    symlinkSync(
      process.platform === 'win32' ? pkg.path : relative(dirname(link), pkg.path),
      link,
      'junction',
    );
}
