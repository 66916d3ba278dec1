import { FunctionCallError, XPathError } from '../errors.js';
import { identity, passArguments, type ContextParameter } from '../functions/define.js';
import { tick } from '../model/clock.js';
import type { Value } from '../model/values/conversions.js';
import type { Evaluator } from '../runtime/run.js';
import type { Expr, FunctionCall } from '../syntax/expr.js';
import { CONTEXT_NODE } from '../syntax/forms.js';
import { qualifiedName } from '../syntax/step.js';
import type { Compiler, Frequency } from './compiler.js';
import { NodeInIndex } from './index-paths.js';
import { applyToOperands } from './operands.js';

const CONTEXT_PARAMETERS: Record<ContextParameter, Evaluator<unknown, unknown>> = {
  '#navigator': (_node, run) => run.navigator,
  '#node': (node) => node,
  '#root': (node, run) => (node === null ? null : run.rootOf(node)),
  '#position': (_node, run) => run.position,
  '#size': (_node, run) => run.size,
  '#start': (_node, run) => run.start,
  '#sort': (_node, run) => (nodes: unknown[]) => run.sort(nodes),
};

function defer<N, T>(evaluate: Evaluator<N, T>): Evaluator<N, () => T> {
  return (node, run) => () => evaluate(node, run);
}

/** Compiles a call: straight to the implementation where its signature is known. */
export function compileCall<N>(
  compiler: Compiler<N>,
  call: FunctionCall,
  frequency: Frequency,
): Evaluator<N, Value<N>> {
  const signature = compiler.names.signatureOf(call);
  if (!signature) return compileUserCall(compiler, call, frequency);
  const args = passArguments<Expr, Evaluator<N, unknown>>(
    qualifiedName(call),
    signature,
    call.args,
    (what) => CONTEXT_PARAMETERS[what] as Evaluator<N, unknown>,
    (type, arg = CONTEXT_NODE) =>
      type === 'lazy' ? defer(compiler.value(arg, frequency)) : compiler[type](arg, frequency),
  );
  // The commonest calls are spared the detour through their implementations.
  const [first] = args as Evaluator<N, Value<N>>[];
  if (signature.implementation === identity) return first;
  if (compiler.analysis.isCall(call, 'not', 1)) return (node, run) => !first(node, run);
  const apply = signature.implementation as (...args: unknown[]) => Value<N>;
  return applyToOperands(apply, args);
}

function compileUserCall<N>(
  compiler: Compiler<N>,
  call: FunctionCall,
  frequency: Frequency,
): Evaluator<N, Value<N>> {
  const name = `${qualifiedName(call)}()`;
  const role = `the result of ${name}`;
  const { index } = compiler;
  const slot = compiler.names.slotOf(call);
  const args = applyToOperands(
    (...values: Value<N>[]) => values,
    call.args.map((arg) => compiler.value(arg, frequency)),
  );
  return (node, run) => {
    const toCaller = (nodes: N[]): unknown[] => nodes.map((item) => run.toCaller(item));
    const values = args(node, run).map((value) =>
      typeof value === 'object' ? toCaller(value) : value,
    );
    const isOutermost = frequency === 'once' && node === (run.start[0] ?? null);
    const nodes = toCaller(isOutermost ? run.start : [node]);
    const context = run.context.duplicate().place(nodes, run.position, run.size);
    context.caller = run;
    if (index) context.indexed = new NodeInIndex(index, (node ?? 0) as number);
    let result: unknown;
    try {
      result = run.functions[slot](context, values);
    } catch (cause) {
      if (cause instanceof XPathError) throw cause;
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new FunctionCallError('FUNCTION_FAILED', `${name} failed: ${reason}`, { cause });
    }
    // Nothing is known of how long a user's function takes.
    tick(Infinity);
    return run.fromCaller(result, role);
  };
}
