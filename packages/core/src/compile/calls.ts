import { Context } from '../context/context.js';
import { FunctionCallError, XPathError } from '../errors.js';
import type { Expr, FunctionCall } from '../expr/expr.js';
import { qualifiedName } from '../expr/step.js';
import { passArguments, type Surrounding } from '../functions/define.js';
import { CONTEXT_NODE } from '../rewrite/context-nodes.js';
import type { Value } from '../values/conversions.js';
import type { Compiler } from './compiler.js';
import type { Scope } from './memo.js';
import type { Evaluator } from './run.js';
import { IndexedNode } from './snapshot.js';

const SURROUNDINGS: Record<Surrounding, Evaluator<unknown, unknown>> = {
  '#navigator': (_node, run) => run.navigator,
  '#node': (node) => node,
  '#root': (node, run) => (node === null ? null : run.rootOf(node)),
  '#position': (_node, run) => run.position,
  '#size': (_node, run) => run.size,
  '#start': (_node, run) => run.start,
  '#sort': (_node, run) => (nodes: unknown[]) => run.sort(nodes),
};

/** Compiles a call: straight to the implementation where its signature is known. */
export function compileCall<N>(
  compiler: Compiler<N>,
  call: FunctionCall,
  scope: Scope,
): Evaluator<N, Value<N>> {
  const signature = compiler.names.signatureOf(call);
  if (!signature) return compileUserCall(compiler, call, scope);
  const args = passArguments<Expr, Evaluator<N, unknown>>(
    qualifiedName(call),
    signature,
    call.args,
    (what) => SURROUNDINGS[what] as Evaluator<N, unknown>,
    (type, arg = CONTEXT_NODE) => compiler[type](arg, scope),
  );
  const apply = signature.implementation as (...args: unknown[]) => Value<N>;
  const [a, b] = args;
  if (args.length === 1) return (node, run) => apply(a(node, run));
  if (args.length === 2) return (node, run) => apply(a(node, run), b(node, run));
  return (node, run) => apply(...args.map((arg) => arg(node, run)));
}

function compileUserCall<N>(
  compiler: Compiler<N>,
  call: FunctionCall,
  scope: Scope,
): Evaluator<N, Value<N>> {
  const name = `${qualifiedName(call)}()`;
  const role = `the result of ${name}`;
  const slot = compiler.names.slotOf(call);
  const args = call.args.map((arg) => compiler.value(arg, scope));
  return compiler.timed((node, run) => {
    const toCaller = (nodes: N[]): unknown[] => nodes.map((item) => run.toCaller(item));
    const values = args.map((arg) => {
      const value = arg(node, run);
      return typeof value === 'object' ? toCaller(value) : value;
    });
    const context = new Context(run.context.getContextSupport());
    const isOutermost = scope === 'once' && node === (run.start[0] ?? null);
    context.place(toCaller(isOutermost ? run.start : [node]), run.position, run.size).caller = run;
    if (run.snapshot) context.indexed = new IndexedNode(run.snapshot, (node ?? 0) as number);
    let result: unknown;
    try {
      result = run.functions[slot](context, values);
    } catch (cause) {
      if (cause instanceof XPathError) throw cause;
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new FunctionCallError('FUNCTION_FAILED', `${name} failed: ${reason}`, { cause });
    }
    return run.fromCaller(result, role);
  }, Infinity);
}
