import { setValue } from '../compile/building/set-value.js';
import type { Resolved } from '../compile/compiler.js';
import { UnresolvableError } from '../errors.js';
import { signatureOf, type Signature } from '../functions/define.js';
import { intrinsics } from '../functions/intrinsics.js';
import { XML_NAMESPACE } from '../model/navigator.js';
import { toValue } from '../model/node-arguments.js';
import type { Value } from '../model/values/conversions.js';
import type { StaticType } from '../rewrite/analysis.js';
import { FunctionCall, LocationPath, VariableReference, type Expr } from '../syntax/expr.js';
import { qualifiedName, type QName } from '../syntax/step.js';
import type { Context } from './context/context.js';
import type { XPathFunction } from './context/function-context.js';
import { unknownFunction } from './context/unknown-function.js';
import { unboundVariable } from './context/variable-context.js';

/** What the names of an expression stand for in one evaluation, in the order of {@link UsedNames}. */
export interface Bound {
  readonly uris: readonly (string | null)[];
  readonly functions: readonly XPathFunction[];
  /** `undefined` for a user's function. */
  readonly signatures: readonly (Signature | undefined)[];
  readonly variables: readonly Value<unknown>[];
}

const NOTHING_BOUND: Bound = { uris: [], functions: [], signatures: [], variables: [] };

function slotsOf(names: Iterable<string>): Map<string, number> {
  const slots = new Map<string, number>();
  for (const name of names) slots.set(name, slots.size);
  return slots;
}

/** The names that an expression uses, each once. Variables and functions are keyed as written. */
export class UsedNames {
  readonly prefixes: string[];
  readonly variables = new Map<string, QName>();
  readonly functions = new Map<string, QName>();
  #slots: Record<'prefixes' | 'functions' | 'variables', Map<string, number>> | undefined;

  constructor(expr: Expr) {
    const prefixes = new Set<string>();
    const visit = (expr: Expr): Expr => {
      if (expr instanceof VariableReference) this.variables.set(qualifiedName(expr), expr);
      else if (expr instanceof FunctionCall) this.functions.set(qualifiedName(expr), expr);
      else if (expr instanceof LocationPath) {
        for (const step of expr.steps)
          if (step.axis && step.test.type === 'name') prefixes.add(step.test.prefix);
      }
      expr.map(visit);
      return expr;
    };
    visit(expr);
    this.prefixes = [...prefixes].filter((prefix) => prefix !== '' && prefix !== '*');
  }

  /** Looks every name up in a context. */
  bind(context: Context): Bound {
    if (this.prefixes.length + this.functions.size + this.variables.size === 0)
      return NOTHING_BOUND;
    const support = context.getContextSupport();
    const needsUris = support.options.ignoreNamespaces !== true;
    const uris = this.prefixes.map(
      (prefix) => findPrefix(context, prefix) ?? (needsUris ? unboundPrefix(prefix) : null),
    );
    const functions: XPathFunction[] = [];
    for (const name of this.functions.values()) functions.push(resolveFunction(context, name));
    const variables: Value<unknown>[] = [];
    for (const [written, name] of this.variables)
      variables.push(
        toValue(support.getNavigator(), resolveVariable(context, name), `$${written}`),
      );
    return { uris, functions, signatures: functions.map(signatureOf), variables };
  }

  /** What the compiler may know of the bindings. It keeps no value alive, since closures outlive a run. */
  resolve({ uris, signatures, variables }: Bound): Resolved {
    const types = variables.map(
      (value) => (typeof value === 'object' ? 'nodes' : typeof value) as StaticType,
    );
    this.#slots ??= {
      prefixes: slotsOf(this.prefixes),
      functions: slotsOf(this.functions.keys()),
      variables: slotsOf(this.variables.keys()),
    };
    const slots = this.#slots;
    const slotOf = (name: FunctionCall | VariableReference): number =>
      slots[name instanceof FunctionCall ? 'functions' : 'variables'].get(qualifiedName(name))!;
    return {
      slotOf,
      uriOf: (prefix) => uris[slots.prefixes.get(prefix)!] ?? unboundPrefix(prefix),
      typeOf: (variable) => types[slotOf(variable)],
      signatureOf: (call) =>
        call.localName[0] === '#'
          ? signatureOf(intrinsics[call.localName as keyof typeof intrinsics])
          : signatures[slotOf(call)],
    };
  }
}

/** The URI of a prefix in a context, or nothing. */
export function findPrefix<N>(context: Context<N>, prefix: string): string | null | undefined {
  if (prefix === 'xml') return XML_NAMESPACE;
  const support = context.getContextSupport();
  const uri = support.getNamespaceContext().translateNamespacePrefixToUri(prefix);
  let { node } = context;
  if (uri != null || node === null) return uri;
  const navigator = context.getNavigator();
  const implied = navigator.getImpliedNamespace(prefix, node);
  if (!support.options.namespacesFromContext) return implied;
  if (navigator.isDocument(node)) {
    node = navigator.getFirstChild(node);
    while (node !== null && !navigator.isElement(node)) node = navigator.getNextSibling(node);
  }
  return (node === null ? null : navigator.translateNamespacePrefixToUri(prefix, node)) ?? implied;
}

/** The error for a prefix that has no URI. */
export function unboundPrefix(prefix: string): never {
  throw new UnresolvableError('UNBOUND_PREFIX', `the prefix "${prefix}" is not bound`, {
    advice: { option: 'namespaces', value: prefix },
    remedy:
      `pass { namespaces: { '${prefix}': 'its URI' } }, ` +
      `call addNamespace('${prefix}', 'its URI'), or set the option namespacesFromContext`,
  });
}

function namespaceOf<N>(context: Context<N>, { prefix }: QName): string | null {
  return prefix ? (findPrefix(context, prefix) ?? unboundPrefix(prefix)) : null;
}

/** The value of a variable in a context, as the caller gave it. */
export function resolveVariable<N>(context: Context<N>, name: QName): unknown {
  const variables = context.getContextSupport().getVariableContext();
  const value = variables.getVariableValue(namespaceOf(context, name), name.prefix, name.localName);
  if (value === undefined) throw unboundVariable(name.prefix, name.localName);
  return value;
}

/** The function of a name in a context. */
export function resolveFunction(context: Context, name: QName): XPathFunction {
  const { prefix, localName } = name;
  const support = context.getContextSupport();
  if (localName[0] === '#') return intrinsics[localName as keyof typeof intrinsics];
  if (!prefix && localName === 'set-value' && support.options.allowCreate) return setValue;
  // `li:nth-child(2)` reads as a function with a prefix, but is far more likely to be CSS.
  if (prefix && /^nth-|^not$|^has$/.test(localName) && !findPrefix(context, prefix))
    throw unknownFunction(prefix, localName);
  const found = support
    .getFunctionContext()
    .getFunction(namespaceOf(context, name), prefix, localName);
  if (typeof found !== 'function') throw unknownFunction(prefix, localName);
  return found;
}
