import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createWorkbench } from '../../../tests/src/command.js';

const XML = '<a>1</a>';
const inFolder = (folder, names) =>
  Object.fromEntries(names.split(' ').map((name) => [`${folder}/${name}`, XML]));

const { anyxpath, shell, write, folder } = createWorkbench({
  ...inFolder('kinds', '.git/b.xml .svn/b.xml .idea/c.xml App.xaml a.fsproj web.config notes.txt'),
  'kinds/git.config': '[core]\n',
  'kinds/binary.plist': 'bplist00\0\xff',
  'kinds/java.props': 'a=1',
  'kinds/packed.props.gz': gzipSync(XML),
  ...inFolder('globs', 'pom.xml a/pom.xml a/b.xml a/b.txt target/pom.xml a/target/c.xml'),
  ...inFolder('repo', 'a.xml A.gen.xml local.xml out/a.xml s/a.xml s/b.gen.xml s/c.gen.xml'),
  ...inFolder('repo', 's/out/a.xml s/top.xml top.xml'),
  'repo/.git/info/exclude': 'local.xml\n',
  'repo/.gitignore': '\ufeff*.gen.xml\r\nout/\r\n/top.xml\r\n',
  'repo/s/.gitignore': '!c.gen.xml\n!out/\n',
});

function filesFor(args) {
  const { stdout, stderr } = anyxpath(`-r -l //a ${args}`);
  return (stdout + stderr).trim().split('\n').join(' ');
}

it('reads the kinds of XML that people have, and nothing of version control', () => {
  expect(filesFor('kinds').replaceAll('kinds/', '')).toBe(
    '.idea/c.xml App.xaml a.fsproj packed.props.gz web.config',
  );
});

it.each([
  ['--include pom.xml', 'a/pom.xml pom.xml target/pom.xml'],
  ['--include *.txt --include b.xml', 'a/b.txt a/b.xml'],
  ['--include a/**', 'a/b.xml a/pom.xml a/target/c.xml'],
  ['--include globs/*.xml', 'pom.xml'],
  ['--exclude target/', 'a/b.xml a/pom.xml pom.xml'],
  ['--exclude target/** --exclude *om.xml', 'a/b.xml a/target/c.xml'],
  ['--exclude /target --exclude /pom.xml', 'a/b.xml a/pom.xml a/target/c.xml'],
  ['--include target/', 'a/target/c.xml target/pom.xml'],
  ['--include target/ --exclude globs/', 'a/target/c.xml target/pom.xml'],
  ['--include /a/', 'a/b.xml a/pom.xml a/target/c.xml'],
  ['--include pom.xml --exclude a', 'pom.xml target/pom.xml'],
])('chooses files by %s', (args, files) => {
  expect(filesFor(`${args} globs`).replaceAll('globs/', '')).toBe(files);
});

it.each([
  ['repo', 'a.xml s/a.xml s/c.gen.xml s/out/a.xml s/top.xml'],
  ['repo/s', 's/a.xml s/c.gen.xml s/out/a.xml s/top.xml'],
  ['repo/out repo/local.xml', 'out/a.xml local.xml'],
])('leaves out what git ignores in %s', (paths, files) => {
  expect(filesFor(`--gitignore ${paths}`).replaceAll('repo/', '')).toBe(files);
});

it('matches a glob against a path that starts in a folder above', () => {
  const { stdout } = shell("cd globs/target; anyxpath -r -l //a --exclude '**/a/*.xml' ../a");
  expect(stdout).toBe('../a/target/c.xml\n');
});

it('walks the folder that a path with a link leads to', () => {
  write('links/near.xml', XML);
  write('links/deep/far.xml', XML);
  mkdirSync(join(folder, 'links/deep/sub'));
  symlinkSync('deep/sub', join(folder, 'links/lk'));
  expect(filesFor('links/lk/..')).toBe('links/lk/../far.xml');
  expect(filesFor('./links//deep/sub/..')).toBe('links/deep/far.xml');
});

(process.platform === 'linux' ? it : it.skip)('reads and edits names that are not UTF-8', () => {
  const inner = Buffer.concat([Buffer.from(folder), Buffer.from('/odd/d\xe9', 'latin1')]);
  const path = Buffer.concat([inner, Buffer.from('/caf\xe9.xml', 'latin1')]);
  mkdirSync(inner, { recursive: true });
  writeFileSync(path, XML);
  expect(shell('anyxpath -r -l -0 //a odd | xargs -0 cat').stdout).toBe(XML);
  expect(anyxpath('-r -i //a --set 2 odd').status).toBe(0);
  expect(readFileSync(path, 'utf8')).toBe('<a>2</a>');
});
