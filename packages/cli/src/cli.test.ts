import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, createWorkbench } from '../../tests/src/command.js';

const { anyxpath, shell, write } = createWorkbench({
  'pom.xml':
    '<project xmlns="urn:maven"><dependency><artifactId>junit</artifactId></dependency></project>',
  'bad.xml': '<r>\n<a></r>',
  'large.xml': `<r>${'<a>some text here</a>\n'.repeat(120_000)}</r>`,
});

it.each([
  ['//book[2]/title books.xml', '<title>Pride &amp; Prejudice</title>\n'],
  ['--text //book[2]/title books.xml', 'Pride & Prejudice\n'],
  ['-t //dependency/artifactId pom.xml', 'junit\n'],
  ['-t --strict --ns m=urn:maven //m:artifactId pom.xml', 'junit\n'],
  ['--first //dc:creator/text() books.xml', 'Victor Hugo\n'],
  ['-0 //@id books.xml', 'b1\0b2\0b3\0'],
  ['--count //book books.xml', '3\n'],
  ['--paths //book[2]/@id books.xml', '/library/book[2]/@id\n'],
  ['--json //@lang books.xml', '["fr","en","de"]\n'],
  ['--json sum(//price) books.xml', '87.5\n'],
  ['--var id=b3 //book[@id=$id]/price/number() books.xml', '41\n'],
  ['count(set:distinct(//@currency)) books.xml', '2\n'],
  ['//tbody/tr[has-class("sale")]//a books.html', '<a href="/b1">Les Misérables</a>\n'],
  ['/books[price>40]/title books.json', 'Der Prozeß\n'],
  ['--json /books/price books.json', '[34.5,12,41]\n'],
  ['-1 /books books.json', '{"id":"b1","title":"Les Misérables","price":34.5,"currency":"€"}\n'],
  [
    '-1 //book -f n=position() -f t=title -f none=x books.xml',
    '{"n":1,"t":"Les Misérables","none":null}\n',
  ],
  ['-c //title books.xml books.json', 'books.xml:3\nbooks.json:3\n'],
  [
    '-1 --csv -f t=. //title books.xml books.html',
    'file,t\nbooks.xml,Les Misérables\nbooks.html,Books\n',
  ],
  ['-n //book[2]/title books.xml', '9:<title>Pride &amp; Prejudice</title>\n'],
  [
    '-1 -n //a/@href|//tbody books.html books.html -t -j',
    expect.stringContaining('{"file":"books.html","line":9,"value":'),
  ],
  ['-l //price books.xml books.html books.json', 'books.xml\nbooks.json\n'],
  [
    '-1 //book --template {"t":"title","n":"number(price)","all":["@*"]} books.xml',
    '{"t":"Les Misérables","n":34.5,"all":["b1","fr"]}\n',
  ],
  ['-1 /books --template {"price":"price"} books.json', '{"price":34.5}\n'],
  ['--outline pom.xml', '1  /project\n1  /project/dependency\n1  /project/dependency/artifactId\n'],
  ['--outline books.json', expect.stringContaining('3  /books\n3  /books/id\n')],
  ['--pretty -j /books[1]/id books.json', '[\n  "b1"\n]\n'],
  ['--explain //book[1] books.xml', '3  //book\n1  //book[1]\n'],
  ['-q //book books.xml missing.xml', ''],
  ['-q -j --count //book books.xml', ''],
  ['--no-filename -c //title books.xml books.json', '3\n3\n'],
  ['--no-filename -j count(//title) books.xml books.json', '[3,3]\n'],
  ['-c //dc:creator pom.xml books.xml', 'pom.xml:0\nbooks.xml:3\n'],
  ['--stream -c //dc:creator pom.xml books.xml', 'pom.xml:0\nbooks.xml:3\n'],
  ['//@id[re:test(.,"B2","i")] books.xml', 'b2\n'],
  ['count(//a) large.xml', '120000\n'],
  [
    '--version',
    `${JSON.parse(readFileSync(join(__dirname, '../package.json'), 'utf8')).version}\n`,
  ],
])('answers %s', (line, stdout) => {
  expect(anyxpath(line)).toEqual({ status: 0, stdout, stderr: '' });
});

it.each([
  ['<a>x</a>', ''],
  ['{"a": "x"}', ''],
  ['<!doctype html><a>x', ''],
  ['<a>x', '--format html '],
  [Buffer.from('\ufeff{"a": "x"}', 'utf16le'), ''],
])('reads standard input (%#)', (input, flags) => {
  expect(anyxpath(`${flags}-t //a`, input).stdout).toBe('x\n');
});

it('suggests HTML where it only guessed XML', () => {
  expect(anyxpath('//a', '<p><br></p>').stderr).toContain('--format html');
});

it('keeps formulas in CSV as text', () => {
  const cells = ['=1+1', '@a', '-5', '-5+x', 'a,"b"\nc'];
  expect(anyxpath('--csv -f v=. /item', JSON.stringify(cells)).stdout).toBe(
    `v\n'=1+1\n'@a\n-5\n'-5+x\n"a,""b""\nc"\n`,
  );
});

it.each([
  ['//none books.xml', ''],
  ['1=2 books.xml', 'false\n'],
  ['-q //none books.xml', ''],
  ['-c //none books.xml', '0\n'],
  ['--strict //artifactId pom.xml', ''],
])('exits 1 for %s', (line, stdout) => {
  expect(anyxpath(line)).toEqual({ status: 1, stdout, stderr: '' });
});

it.each([
  ['//a[ books.xml', '^'],
  ['--strict //*:a books.xml', 'expected'],
  ['//z:a books.xml', '--ns z=URI'],
  ['//z:a books.xml pom.xml', '--ns z=URI'],
  ['--tsv / books.xml', '--field'],
  ['--include *.xml / books.xml', 'need -r'],
  ['-f a/id -f @id / books.xml', '"id" is given twice'],
  ['$v books.xml', '--var v='],
  ['/ missing.xml', 'no such file'],
  ['/ .', 'is a directory'],
  ['/', 'empty'],
  ['--nope /', 'unknown option'],
  ['--csv / books.xml', '--field'],
  ['--paths 1 books.xml', 'selects nodes'],
  ['books.xml //title', "anyxpath '//title' books.xml"],
  ['.a.b books.json', 'jq'],
  ['-n //title books.json', 'XML and HTML'],
  ['--encoding klingon / books.xml', 'Encoding standard'],
  ['--template {"a":"b["} / books.xml', 'at "a"'],
  ['--template @none.json / books.xml', 'no such file'],
  ['--max-size 1 / large.xml', '--max-size'],
  ['--timeout 20 //a[sum(following::a)=1] large.xml', 'longer than'],
])('exits 2 for %s', (line, message) => {
  const { status, stdout, stderr } = anyxpath(line);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it.each([
  '/r/?a',
  'set-value(.,1)',
  'nope()',
  'distinct-values(/)',
  'document("a")',
  '--strict //*:a',
  '--strict abs(1)',
  '--strict --explain //artifactId',
])('names no option of the library for %s', (args) => {
  const { stdout, stderr } = anyxpath(`${args} pom.xml`);
  expect(stdout + stderr).toMatch(/\w/);
  expect(stdout + stderr).not.toMatch(/the option|\{ \w+:|extraFunctions|ignoreNamespaces/);
});

it('reports a bad file, and still reads the rest', () => {
  expect(anyxpath('-c //a bad.xml books.html')).toEqual({
    status: 2,
    stdout: 'books.html:3\n',
    stderr: expect.stringMatching(/^anyxpath: bad.xml: .*line 2, column 7\).*\n$/),
  });
});

it.each([
  [
    '<r><a><b/> <b>x<c><d/></c></b></a><e xml:space="preserve"><f/></e><g> </g></r>',
    '<r>\n  <a>\n    <b/>\n    <b>x<c><d/></c></b>\n  </a>\n  <e xml:space="preserve"><f/></e>\n  <g> </g>\n</r>\n',
  ],
  [
    '<html><pre><b></b></pre>',
    '<html>\n  <head></head>\n  <body>\n    <pre><b></b></pre>\n  </body>\n</html>\n',
  ],
  ['{"b":[],"1":{"c":[1]}}', '{\n  "b": [],\n  "1": {\n    "c": [\n      1\n    ]\n  }\n}\n'],
])('indents %s', (input, stdout) => {
  expect(anyxpath('--pretty /', input).stdout).toBe(stdout);
});

it('shows examples in its help', () => {
  expect(anyxpath('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Examples:'),
  });
});

it('ends quietly when its pipe closes', () => {
  expect(shell(`set -o pipefail; node ${BIN} //a large.xml | head -1`)).toMatchObject({
    status: 0,
    stdout: '<a>some text here</a>\n',
    stderr: '',
  });
});

(process.platform === 'linux' && existsSync('/usr/bin/script') ? describe : describe.skip)(
  'at a terminal',
  () => {
    const atTerminal = (args, env?) =>
      shell(`script -qec 'node ${BIN} ${args}' /dev/null`, env).stdout;

    it('hints at why nothing matched', () => {
      expect(atTerminal('//titel books.xml')).toContain('Did you mean "title"?');
    });

    it('colours, unless NO_COLOR is set', () => {
      expect(atTerminal('-c //a books.xml books.html')).toContain('\x1b[35mbooks.xml');
      expect(atTerminal('-c //a books.xml books.html', { NO_COLOR: '1' })).not.toContain(
        '\x1b[35m',
      );
    });

    it('prints paths that need no more than the command binds', () => {
      write('ns.xml', '<r xmlns="a" xmlns:p="b"><b/><b p:k=""/><c/><p:c/></r>');
      expect(atTerminal('-p "//@* | //*:c" ns.xml').split('\r\n')).toEqual([
        '/r/b[2]/@p:k',
        "/r/*[name() = 'c']",
        '/r/p:c',
        '',
      ]);
      expect(anyxpath('-p /r ns.xml').stdout).toBe("/*[name() = 'r']\n");
    });

    it('colours markup', () => {
      expect(atTerminal('//artifactId pom.xml')).toContain('\x1b[34m<artifactId');
    });

    it('does not wait in silence when given only a file', () => {
      expect(atTerminal('books.xml')).toContain('anyxpath --outline books.xml');
    });

    it('hints at a field that is always null', () => {
      expect(atTerminal('//book -f t=titel books.xml')).toMatch(
        /"t" is null in every record.*"title"/,
      );
    });

    it('shows the bytes that a stream has read', () => {
      const slowly = '(cat large.xml | head -c 2100000; sleep 1.5)';
      expect(
        shell(`script -qec '${slowly} | node ${BIN} --stream -c //a' /dev/null`).stdout,
      ).toContain('2.0 MB read');
    });

    it('shows progress in a long run', () => {
      expect(atTerminal('--timeout 1500 "//a[sum(following::a)=1]" large.xml')).toContain(
        'large.xml (1 of 1): working',
      );
    });
  },
);
