// Reads the path of a put: what each step finds, and whether it can create what it does not find.
import {
  Constant,
  Context,
  FunctionCall,
  type ContextSupport,
  LocationPath,
  toStringValue,
  VariableReference,
  type AxisStep,
  type Expr,
  type NodeFilter,
  type QName,
  type Step,
} from '@anyxpath/core';
import {
  isComparison,
  parseNumber,
  printStep,
  qualifiedName,
  resolveTest,
  termsOf,
} from '@anyxpath/core/internal';
import { shorten } from '@anyxpath/reader/faults';
import { XmlNavigator } from '../../xml-navigator.js';
import type { XmlNode } from '../../xml-node.js';
import { requireXmlText, type Escaper } from '../escaping.js';
import { refusal } from '../refusal.js';
import { parseCall, type PutCall } from './put-call.js';

/** A name in the path, of an element or an attribute. */
export interface PathName extends QName {
  readonly filter: NodeFilter;
  /** The namespace in which it is created, or `null` for that of its place. */
  readonly uri: string | null;
}

/** A predicate `@name = value` or `name = value`. */
export interface Key {
  readonly name: PathName;
  readonly value: string | number;
}

/** A step to child elements. */
export interface ElementStep {
  readonly name: PathName;
  readonly syntax: AxisStep;
  /** Its predicates, if all of them are keys. */
  readonly keys: readonly Key[] | undefined;
  /** The position that it names, if its only predicate is such as `[2]` or `[last()]`. */
  readonly position: number | 'last' | undefined;
  /** Why it cannot create its element, if it cannot. */
  readonly obstacle: string | undefined;
}

/** A put, ready to run. */
export interface Put {
  readonly steps: readonly ElementStep[];
  /** The last step, if that is an attribute. */
  readonly attribute: PathName | undefined;
  readonly text: string | undefined;
  /** The bindings and options with which its predicates are evaluated. */
  readonly support: ContextSupport<XmlNode>;
}

type NamedStep = AxisStep & { readonly test: QName };

/** New elements are written by recursion, which the stack limits. */
const MAX_NEW_DEPTH = 1000;

/** The text with which a key's node is created. */
export const textOfKey = ({ value }: Key): string =>
  toStringValue(value, XmlNavigator.getInstance());

function isNamed(step: Step | undefined, axis: 'child' | 'attribute'): step is NamedStep {
  if (step?.axis !== axis || step.test.type !== 'name' || step.create) return false;
  return step.test.localName !== '*' && step.test.prefix !== '*';
}

const isPlainAttribute = (step: Step | undefined): step is NamedStep =>
  isNamed(step, 'attribute') && step.predicates.length === 0;

function toPathName(step: NamedStep, support: ContextSupport<XmlNode>): PathName {
  const { prefix, localName } = step.test;
  const uriOf = (name: string): string =>
    support.getNamespaceContext().translateNamespacePrefixToUri(name) ?? '';
  const filter = resolveTest(step, support.options, { uriOf });
  return { prefix, localName, filter, uri: prefix ? uriOf(prefix) : filter.uri };
}

/** The value of a literal or a variable, if comparing with it is comparing with one string or number. */
function valueOf(expr: Expr, support: ContextSupport<XmlNode>): string | number | undefined {
  if (expr instanceof Constant) return expr.value;
  if (!(expr instanceof VariableReference)) return undefined;
  const value = new Context(support).evaluate(expr);
  if (typeof value === 'object') return value.length === 1 ? value[0].textContent : undefined;
  return typeof value === 'string' || Number.isFinite(value)
    ? (value as string | number)
    : undefined;
}

function toKey(term: Expr, support: ContextSupport<XmlNode>): Key | undefined {
  if (!isComparison(term, '=')) return undefined;
  const [left, right] = term.operands;
  const [path, other] = left instanceof LocationPath ? [left, right] : [right, left];
  if (!(path instanceof LocationPath) || path.start !== 'context') return undefined;
  const [step] = path.steps;
  if (path.steps.length !== 1 || step.predicates.length > 0) return undefined;
  if (!isNamed(step, 'child') && !isNamed(step, 'attribute')) return undefined;
  const value = valueOf(other, support);
  return value === undefined ? undefined : { name: toPathName(step, support), value };
}

function positionOf(
  { predicates }: AxisStep,
  support: ContextSupport<XmlNode>,
): ElementStep['position'] {
  if (predicates.length !== 1) return undefined;
  const [predicate] = predicates;
  if (predicate instanceof FunctionCall)
    return qualifiedName(predicate) === 'last' ? 'last' : undefined;
  const value = valueOf(predicate, support);
  return typeof value === 'number' ? value : undefined;
}

/** The terms that must all hold, however they are nested. */
function allTermsOf(expr: Expr): readonly Expr[] {
  const terms = termsOf(expr);
  return terms.length === 1 ? terms : terms.flatMap(allTermsOf);
}

const isNumberLiteral = (expr: Expr): boolean =>
  expr instanceof Constant && typeof expr.value === 'number';

/** Whether what is created for one name may be found by the other. */
function mayMeet({ filter: a }: PathName, { filter: b }: PathName): boolean {
  const isSameUri = a.uri === null || b.uri === null || a.uri === b.uri;
  return a.type === b.type && a.localName === b.localName && isSameUri;
}

/** Whether a text is the value that a key demands. */
export function meetsKey(text: string, { value }: Key): boolean {
  return typeof value === 'string' ? text === value : parseNumber(text) === value;
}

/**
 * Whether the put itself would break a key of an element that it creates. The next put of the same
 * path would then create another. `rest` are the names that follow the element in the path.
 */
function breaksKey(key: Key, rest: readonly PathName[], text: string | undefined): boolean {
  if (text === undefined) return false;
  if (rest.length === 0) return key.name.filter.type === 'element';
  if (!mayMeet(key.name, rest[0])) return false;
  return rest.length === 1 ? !meetsKey(text, key) : rest.at(-1)!.filter.type === 'element';
}

function obstacleIn(
  name: PathName,
  keys: readonly Key[],
  rest: readonly PathName[],
  text: string | undefined,
  escaper: Escaper,
): string | undefined {
  if (rest.length >= MAX_NEW_DEPTH) return `a put creates at most ${MAX_NEW_DEPTH} levels`;
  for (const { prefix, localName, uri, filter } of [name, ...keys.map((key) => key.name)]) {
    if (prefix && !uri) return `the prefix "${prefix}" is not bound`;
    if (filter.type === 'attribute' && !prefix && localName === 'xmlns')
      return 'xmlns is a namespace declaration, and no attribute';
    const lacking = escaper.findUnwritable(prefix + localName);
    if (lacking) return `${escaper.encoder.name} lacks "${lacking}"`;
  }
  const disagree = (a: Key, b: Key): boolean =>
    a.name.filter.type === 'attribute' && mayMeet(a.name, b.name) && !meetsKey(textOfKey(a), b);
  if (keys.some((a) => keys.some((b) => disagree(a, b))))
    return 'its predicates contradict one another';
  if (keys.some((key) => breaksKey(key, rest, text)))
    return 'the text would replace what its predicates demand';
  return undefined;
}

function namedStepsOf(path: string, expr: Expr): readonly NamedStep[] {
  const steps = expr instanceof LocationPath && typeof expr.start === 'string' ? expr.steps : [];
  const elementSteps = isPlainAttribute(steps.at(-1)) ? steps.slice(0, -1) : steps;
  if (elementSteps.length > 0 && elementSteps.every((step) => isNamed(step, 'child')))
    return steps as NamedStep[];
  throw refusal(
    `put needs child steps with names, and perhaps a last attribute, such as /a/b/@c, but got ${shorten(path)}`,
  );
}

/** A step as it is written, for a message. */
export const describeStep = ({ syntax }: ElementStep): string => shorten(printStep(syntax));

/** Reads the path of a call, or refuses it. */
export function readPut(call: PutCall, escaper: Escaper): Put {
  const { path, text } = call;
  const { expr, support } = parseCall(call);
  const written = namedStepsOf(path, expr);
  const names = written.map((step) => toPathName(step, support));
  const attribute = written.at(-1)!.axis === 'attribute' ? names.at(-1) : undefined;
  const fault = attribute && obstacleIn(attribute, [], [], text, escaper);
  if (fault) throw refusal(`@${qualifiedName(attribute)} cannot be put: ${fault}`);

  const steps = written.slice(0, attribute ? -1 : undefined).map((syntax, i): ElementStep => {
    const terms = syntax.predicates.flatMap(allTermsOf);
    const found = terms.map((term) => toKey(term, support));
    const keys = found.every((key) => key !== undefined) ? found : undefined;
    for (const key of keys ?? []) requireXmlText(textOfKey(key));
    const obstacle =
      keys && !terms.some((term) => term.getChildren().some(isNumberLiteral))
        ? obstacleIn(names[i], keys, names.slice(i + 1), text, escaper)
        : "only predicates such as @name = 'text' and name = 'text' can create";
    return { name: names[i], syntax, keys, position: positionOf(syntax, support), obstacle };
  });
  return { steps, attribute, text, support };
}
