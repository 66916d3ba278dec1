// Builds every package, and the root package that holds them all. docs/architecture.md has the layout.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { defineConfig } from 'tsdown';
import { entriesOf, isPublicEntry, packages, published, ROOT } from './workspace.mjs';

const COMMON = {
  tsconfig: join(ROOT, 'tsconfig.json'),
  target: 'es2022',
  fixedExtension: false,
  hash: false,
  report: false,
  logLevel: 'warn',
  dts: false,
  treeshake: { moduleSideEffects: false },
  checks: { legacyCjs: false, pluginTimings: false },
};

// Node loads a parser by `require`, on first use. For bundlers each loader has a twin that imports it.
const takeEsmTwins = {
  name: 'take-esm-twins',
  async resolveId(specifier, importer) {
    if (basename(dirname(specifier)) !== 'libraries') return null;
    const { id } = await this.resolve(specifier, importer);
    return id.replace(/\.ts$/, '.esm.ts');
  },
};

const LEGACY_ENCODINGS = '@exodus/bytes/encoding.js';

/** A sibling is copied in unless it is a peer. Every other package is left to be installed. */
function dependenciesOf(manifest) {
  const isCopied = (id) =>
    id.startsWith('@anyxpath/') && !manifest.peerDependencies?.[id.split('/', 2).join('/')];
  return {
    alwaysBundle: isCopied,
    neverBundle: (id) => /^(@|[a-z][\w-]*(\/|$))/.test(id) && !isCopied(id),
  };
}

// The drop-in must load quickly. All that it needs of `dom` is the navigator, and not the XML reader.
const spareDropIn = {
  name: 'spare-drop-in',
  resolveId(specifier, importer) {
    if (specifier !== '@anyxpath/dom' || !importer.startsWith(join(ROOT, 'packages/compat')))
      return null;
    return join(ROOT, 'packages/dom/src/document-navigator.ts');
  },
};

// Nor does it need core's index and tools, which it would otherwise load for standing in the same index file.
const CORE_CHUNKS = {
  groups: [
    {
      name: 'engine',
      test: /core[\\/]src[\\/](api|syntax|model|toolbox[\\/]order)/,
      priority: 1,
    },
    {
      name: 'tools',
      test: /core[\\/]src[\\/](document-index|templates|toolbox)[\\/]/,
    },
    // The XML entry point needs the tools above, and not these.
    { name: 'navigator-tools', test: /core[\\/]src[\\/](create|check)-navigator[\\/]/ },
  ],
};

// One character that is not ASCII makes Node decode a whole file the slow way, into two bytes a character.
const escapeToAscii = {
  name: 'escape-to-ascii',
  generateBundle(_options, files) {
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files))
      if (file.type === 'chunk') file.code = file.code.replace(/[\x80-\uffff]/g, escape);
  },
};

/** What Node loads, by `import` too, so that a process has one copy of each class. */
function forNode(name, cwd, manifest, entry, programs) {
  return {
    ...COMMON,
    name,
    cwd,
    entry: { ...entry, ...programs },
    outDir: 'dist/cjs',
    format: 'cjs',
    deps: dependenciesOf(manifest),
    cjsDefault: false,
    plugins: [
      escapeToAscii,
      ...(manifest.peerDependencies?.['@anyxpath/dom'] ? [] : [spareDropIn]),
    ],
    outputOptions: {
      exports: 'named',
      chunkFileNames: 'shared-[name].js',
      comments: false,
      codeSplitting: name === 'root' ? CORE_CHUNKS : true,
      paths: { [LEGACY_ENCODINGS]: './legacy-encodings.js' },
    },
  };
}

/** The decoders of legacy encodings are ESM alone, which Jest cannot load, so they are converted into a file of their own. */
function forLegacyEncodings(name, cwd) {
  return {
    ...COMMON,
    name: `${name} encodings`,
    cwd,
    entry: { 'legacy-encodings': createRequire(import.meta.url).resolve(LEGACY_ENCODINGS) },
    outDir: 'dist/cjs',
    format: 'cjs',
    clean: false,
    treeshake: true,
    deps: { alwaysBundle: () => true, onlyBundle: false },
    // Jest's jsdom environment has these two only in `util`.
    outputOptions: {
      codeSplitting: false,
      intro: "const { TextDecoder, TextEncoder } = require('node:util');",
    },
  };
}

/** The declarations, rolled up for each entry point. */
function forTypeScript(name, cwd, manifest, entry) {
  return {
    ...forNode(`${name} types`, cwd, manifest, entry),
    format: 'esm',
    clean: false,
    plugins: [],
    outputOptions: { chunkFileNames: 'shared-[name].js' },
    dts: { emitDtsOnly: true, eager: true },
    outExtensions: () => ({ js: '.js', dts: '.d.ts' }),
  };
}

/** What bundlers load: a file for each module, so that they can drop whole files. */
function forBundlers(name, cwd, manifest, entry) {
  return {
    ...COMMON,
    name: `${name} for bundlers`,
    cwd,
    entry,
    outDir: 'dist/esm',
    format: 'esm',
    platform: 'neutral',
    unbundle: true,
    // An inlined constant leaves a bare import behind, of which bundlers warn.
    inputOptions: { optimization: { inlineConst: false } },
    root: join(ROOT, 'packages'),
    deps: dependenciesOf(manifest),
    plugins: [takeEsmTwins],
  };
}

/** The builds of one package that holds `members`. `nameOf` names an entry point's file. */
function configure(name, cwd, manifest, members, nameOf) {
  const sources = (modulesOf, fileOf) =>
    Object.fromEntries(
      members.flatMap((pkg) =>
        modulesOf(pkg).map((module) => [fileOf(module, pkg), join(pkg.path, `src/${module}.ts`)]),
      ),
    );
  const entriesIn = (pkg) =>
    entriesOf(pkg).filter((module) => members.length === 1 || isPublicEntry(module));
  const entry = sources(entriesIn, nameOf);
  const programs = sources((pkg) => pkg.manifest.programs ?? [], String);
  const portable = sources(
    (pkg) => (pkg.manifest.exports?.['.'].module ? entriesIn(pkg) : []),
    nameOf,
  );
  const configs = [forNode(name, cwd, manifest, entry, programs)];
  if (Object.keys(entry).length > 0) configs.push(forTypeScript(name, cwd, manifest, entry));
  if (Object.keys(portable).length > 0) configs.push(forBundlers(name, cwd, manifest, portable));
  if (manifest.dependencies?.['@exodus/bytes']) configs.push(forLegacyEncodings(name, cwd));
  return configs;
}

const nameInRoot = (module, pkg) => (module === 'index' ? pkg.name : `${pkg.name}-${module}`);

/** npm sets this while it prepares a git dependency, of which it takes only the root package. */
const isGitInstall = '_PACOTE_NO_PREPARE_' in process.env;

export default defineConfig([
  ...(isGitInstall ? [] : packages)
    .filter(({ manifest }) => manifest.exports || manifest.programs)
    .flatMap((pkg) => configure(pkg.name, pkg.path, pkg.manifest, [pkg], String)),
  ...configure(
    'root',
    ROOT,
    JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')),
    published,
    nameInRoot,
  ),
]);
