// Installs the project as users do, into empty folders outside the checkout, and uses it there.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkBundles } from './check-bundles.mjs';
import { PNPM, published, ROOT } from './workspace.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'anyxpath-installs-'));
const tarballs = join(scratch, 'tarballs');
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const tool = (name) => join(ROOT, 'packages/tools/node_modules/.bin', name);
const versionOf = (name) =>
  ['packages/tools', '.']
    .map((owner) => join(owner, 'node_modules', name, 'package.json'))
    .filter((path) => existsSync(join(ROOT, path)))
    .map((path) => JSON.parse(read(path)).version)[0];
const pinned = (...names) => names.map((name) => `${name}@${versionOf(name)}`);
const tarballOf = (name) =>
  join(
    tarballs,
    readdirSync(tarballs).find((file) => file.startsWith(`anyxpath-${name}`)),
  );

const YARN = 'yarn@1.22.22';
const MANAGERS = `pnpm() { npx -y ${PNPM} "$@"; }; yarn() { npx -y ${YARN} "$@"; }`;

// `npm run` passes its settings on, and they would tie a new project to this one.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  ),
);

// Yarn has a registry of its own, unless it is told of npm's.
env.YARN_REGISTRY = run(ROOT, 'npm', 'config', 'get', 'registry').trim();

function run(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

function createProject(name, manifest = {}) {
  console.log(`Checking: ${name}`);
  const folder = join(scratch, name.replace(/\W+/g, '-'));
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, ...manifest }));
  return folder;
}

/** Runs the README's example, the type checks and the command. `rename` adapts the imports. */
async function use(folder, rename) {
  const save = (name, text) => (writeFileSync(join(folder, name), rename(text)), name);
  const example = /```js\n([^]*?)```/
    .exec(read('README.md'))[1]
    .replace(/^(.+);\s*\/\/ => (.+)$/gm, 'assert.deepEqual($1, $2);');
  assert.match(example, /assert/);
  const source = `import assert from 'node:assert/strict';\n${example}`;
  run(folder, 'node', save('example.mjs', source));
  run(
    folder,
    'node',
    save('example.cjs', source.replace(/^import (.+) from (.+);/gm, 'const $1 = require($2);')),
  );
  run(folder, 'node', save('loading.mjs', read('packages/tools/consumer/loading.mjs')));

  await checkBundles(folder, save('bundled.mjs', read('packages/tools/consumer/bundled.mjs')));

  for (const [name, lib] of [
    ['types', 'es2022'],
    ['types-dom', 'es2022,dom'],
  ]) {
    const files = ['mts', 'cts'].map((extension) =>
      save(`${name}.${extension}`, read(`packages/tools/consumer/${name}.ts`)),
    );
    // The declarations of linkedom and cheerio have faults of their own; ours are checked in full.
    const flags = [
      '--noEmit',
      '--strict',
      '--target',
      'es2022',
      '--lib',
      lib,
      '--skipLibCheck',
      String(name !== 'types'),
    ];
    run(folder, tool('tsc'), ...flags, '--module', 'nodenext', ...files);
    run(
      folder,
      tool('tsc'),
      ...flags,
      '--module',
      'esnext',
      '--moduleResolution',
      'bundler',
      files[0],
    );
  }

  for (const [format, expression] of [
    ['xml', '//title'],
    ['html', '//a'],
    ['json', '//title'],
  ]) {
    const sample = join(ROOT, `packages/cli/samples/books.${format}`);
    assert.equal(
      run(folder, 'node_modules/.bin/anyxpath', '-1', '--csv', '-f', 't=.', expression, sample),
      't\nLes Misérables\n',
    );
  }
}

/** Signs and verifies with xml-crypto, which must get the package `name` for `xpath`. */
function checkOverride(folder, name) {
  writeFileSync(join(folder, 'signature.mjs'), read('packages/tools/consumer/signature.mjs'));
  run(folder, 'node', 'signature.mjs', name);
}

/** Runs the steps that docs/switching.md gives under a heading, and gives what they print. */
function followDocs(folder, heading) {
  const steps = read('docs/switching.md')
    .split(`### ${heading}\n`)[1]
    .split('```')[1]
    .slice('sh'.length);
  return run(folder, 'bash', '-ec', `${MANAGERS}\n${steps}`);
}

/** Overrides `xpath` in a project that has it installed twice: for its own development, and for xml-crypto. */
function checkInstalledOverride(manager, install, reinstall) {
  const folder = createProject(`override in an installed ${manager} project`);
  run(folder, ...install, ...pinned('xml-crypto'));
  run(folder, ...install, '-D', 'xpath@0.0.34');
  mkdirSync(join(folder, 'vendor'));
  run(ROOT, 'npm', 'run', 'pack:override', '--', '--pack-destination', join(folder, 'vendor'));
  followDocs(folder, manager);
  rmSync(join(folder, 'node_modules'), { recursive: true });
  run(folder, ...reinstall);
  assert.equal(followDocs(folder, 'Did it take effect?').trim(), '@anyxpath/override');
  checkOverride(folder, '@anyxpath/override');
}

function checkXmldom(folder) {
  writeFileSync(join(folder, 'xmldom.mjs'), read('packages/tools/consumer/xmldom.mjs'));
  run(folder, 'node', 'xmldom.mjs');
}

try {
  run(
    ROOT,
    'npx',
    '-y',
    PNPM,
    '-r',
    ...published.flatMap(({ manifest }) => ['--filter', manifest.name]),
    'pack',
    '--pack-destination',
    tarballs,
  );
  const scoped = published.map(({ name }) => tarballOf(name));
  run(ROOT, 'npm', 'pack', '--pack-destination', tarballs);
  for (const file of readdirSync(tarballs)) {
    console.log(`Checking: publint and arethetypeswrong on ${file}`);
    run(tarballs, tool('publint'), 'run', file, '--strict');
    run(tarballs, tool('attw'), file);
  }

  const packed = createProject('tarballs with npm');
  run(packed, 'npm', 'install', ...scoped, ...pinned('cheerio'));
  await use(packed, (text) =>
    text
      .replace(/'anyxpath(\/testing)?'/g, "'@anyxpath/core$1'")
      .replaceAll("'anyxpath/", "'@anyxpath/"),
  );

  const cloned = createProject('git URL with npm');
  run(
    cloned,
    'npm',
    'install',
    `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`,
    ...pinned('cheerio', 'fast-xml-parser', 'linkedom'),
  );
  await use(cloned, String);

  checkInstalledOverride('npm', ['npm', 'install'], ['npm', 'ci']);
  checkInstalledOverride(
    'pnpm',
    ['npx', '-y', PNPM, 'add'],
    ['npx', '-y', PNPM, 'install', '--frozen-lockfile'],
  );

  checkInstalledOverride(
    'Yarn',
    ['npx', '-y', YARN, 'add'],
    ['npx', '-y', YARN, 'install', '--frozen-lockfile'],
  );

  // The main entry as an override, from three tarballs.
  const dependencies = {
    '@anyxpath/core': `file:${tarballOf('core')}`,
    '@anyxpath/dom': `file:${tarballOf('dom')}`,
    xpath: `file:${tarballOf('compat')}`,
  };
  const withNpm = createProject('override with npm', {
    dependencies,
    overrides: { xpath: '$xpath' },
  });
  run(withNpm, 'npm', 'install', ...pinned('xml-crypto'), '@xmldom/xmldom@0.8.15');
  checkOverride(withNpm, '@anyxpath/compat');
  checkXmldom(withNpm);

  const withPnpm = createProject('override with pnpm', { dependencies });
  writeFileSync(join(withPnpm, 'pnpm-workspace.yaml'), 'overrides:\n  xpath: $xpath\n');
  run(withPnpm, 'npx', '-y', PNPM, 'add', ...pinned('xml-crypto'));
  checkOverride(withPnpm, '@anyxpath/compat');
  checkXmldom(withPnpm);
  console.log('All installs work.');
} catch (error) {
  console.error(error.stdout ? `${error.message}\n${error.stdout}` : error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
