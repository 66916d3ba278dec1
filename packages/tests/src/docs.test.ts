// Runs the examples of the README and the docs, against the built packages.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './case-files.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
].filter((page) => existsSync(join(ROOT, page)));

/** Turns each `expression; // => value` into an assertion. */
function withAssertions(code) {
  const { statements } = ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest, true);
  return statements
    .map((statement) => {
      const expected = /^\s*\/\/ => (.+)/.exec(code.slice(statement.end))?.[1];
      return expected
        ? `assert.deepEqual(${statement.expression.getText()}, ${expected});`
        : statement.getText();
    })
    .join('\n');
}

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const blocks = (language) =>
    Array.from(
      text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm')),
      ([, code]) => code,
    );

  if (blocks('js').length > 0) {
    it('has examples that give what they say', () => {
      const input = `import assert from 'node:assert/strict';\n${withAssertions(blocks('js').join('\n'))}`;
      expect(input).toContain('assert.deepEqual');
      expect(
        spawnSync(process.execPath, ['--input-type=module'], {
          cwd: ROOT,
          input,
          encoding: 'utf8',
        }),
      ).toMatchObject({ status: 0, stderr: '' });
    });
  }

  for (const session of blocks('console').flatMap((block) => block.split(/^\$ /m).slice(1))) {
    const [command, ...output] = session.split('\n');
    it(`shows what ${command} prints`, () => {
      const script = `anyxpath() { node '${ROOT}/packages/cli/dist/cjs/bin.js' "$@"; }; ${command}`;
      expect(
        spawnSync('bash', ['-c', script], {
          cwd: join(ROOT, 'packages/cli/samples'),
          encoding: 'utf8',
        }).stdout,
      ).toBe(output.join('\n'));
    });
  }

  it('links only to files that exist', () => {
    const targets = Array.from(
      text.matchAll(/\]\((?!https?:|#)([\w./-]+)/g),
      ([, target]) => target,
    );
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });
});
