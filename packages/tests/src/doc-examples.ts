// Reads the examples of a Markdown page as steps to take in one folder, in the order of the page.
//
//   ```xml file=pom.xml      a file that the examples after it may read
//   ```js or ```ts           a program, in which `expression; // => value` is asserted
//   ```console               commands after `$ `, each with what it prints
//   ```xml result=pom.xml    what a file must hold after the examples before it
import ts from 'typescript';

const parse = (code) => ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);

function namesIn(node) {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesIn);
  if (ts.isImportDeclaration(node)) {
    const { name, namedBindings } = node.importClause ?? {};
    return [name, namedBindings].filter(Boolean).flatMap(namesIn);
  }
  if (node.elements) return node.elements.flatMap(namesIn);
  return node.name ? namesIn(node.name) : [];
}

/** Turns each `expression; // => value` into an assertion. */
export function withAssertions(code) {
  const statements = parse(code).statements.map((statement) => {
    const expected = /^\s*\/\/ => (.+)/.exec(code.slice(statement.end))?.[1];
    return expected
      ? `assert.deepEqual(${statement.expression.getText()}, ${expected});`
      : statement.getText();
  });
  return ["import assert from 'node:assert/strict';", ...statements].join('\n');
}

/** A block of code continues the program before it, unless it declares one of its names again. */
export function stepsOf(page) {
  const steps = [];
  let program;
  for (const [, language, kind, name, text] of page.matchAll(
    /^```(\w+)(?: (file|result)=(\S+))?\n([^]*?)^```/gm,
  )) {
    if (kind) steps.push({ kind, name, text });
    else if (language === 'console') {
      for (const session of text.split(/^\$ /m).slice(1)) {
        const [, command, output] = /^((?:.*\\\n)*.*)\n([^]*)$/.exec(session);
        steps.push({ kind: 'command', command, output });
      }
    } else if (language === 'js' || language === 'ts') {
      const names = parse(text).statements.flatMap(namesIn);
      if (program?.language !== language || names.some((name) => program.names.includes(name))) {
        program = { kind: 'program', language, names: [], code: '' };
      } else steps.splice(steps.indexOf(program), 1);
      // A program runs where its last block stands, so that it finds the files shown before that.
      steps.push(program);
      program.names.push(...names);
      program.code += text;
    }
  }
  return steps;
}
