import { BaseXPath, createNavigator, getUniquePath, indexDocument } from '../index.js';

const definition = {
  name: (task) => task.kind,
  children: (task) => task.subtasks,
  attributes: (task) => ({ id: task.id, owner: task.owner, hours: task.hours }),
  text: (task) => task.title,
};
const tasks = createNavigator(definition);
const query = (text, navigator = tasks) => new BaseXPath(text, navigator);

function createPlan() {
  const leaf = { kind: 'task', id: 'x', owner: 'ana', hours: 1e21, title: 'Test' };
  const branch = { kind: 'task', owner: 'bo', title: 'Build', subtasks: [leaf] };
  return {
    leaf,
    branch,
    plan: { kind: 'plan', subtasks: [branch, { kind: 'note', title: 'Soon' }] },
  };
}

it("selects the caller's own objects, under a document of its own", () => {
  const { plan, branch, leaf } = createPlan();
  expect(query('//task[@owner = "ana"]/..').selectSingleNode(plan)).toBe(branch);
  expect(query('/plan/task').selectSingleNode(plan)).toBe(branch);
  expect(query('//plan').selectSingleNode(plan)).toBe(plan);
  expect(query('id("x")').selectSingleNode(plan)).toBe(leaf);
});

it.each([
  ['string(.)', 'BuildTestSoon'],
  ['string(task/text())', 'Build'],
  ['count(task/@*)', 1],
  ['string(//@hours)', '1000000000000000000000'],
  ['name(//task[@id]/following::*)', 'note'],
])('evaluates %s', (text, value) => {
  expect(query(text).evaluate(createPlan().plan)).toBe(value);
});

it('takes sets of children, maps of attributes, and strings for text', () => {
  const navigator = createNavigator({
    name: () => 'a',
    children: (node) => node.below,
    attributes: () => new Map([['k', 1]]),
  });
  expect(
    query('concat(text(), count(//@k), a/@k)', navigator).evaluate({
      below: new Set(['x', 'y', {}]),
    }),
  ).toBe('xy21');
});

it('takes the context for the top of the tree, unless it can ask for parents', () => {
  const { plan, branch, leaf } = createPlan();
  expect(query('//task').selectNodes(plan)).toHaveLength(2);
  expect(query('count(ancestor::*)').evaluate(leaf)).toBe(0);
  const linked = createNavigator({
    ...definition,
    parent: (task) =>
      new Map([
        [leaf, branch],
        [branch, plan],
        [plan.subtasks[1], plan],
      ]).get(task),
  });
  expect(query('count(ancestor::*)', linked).evaluate(leaf)).toBe(2);
  expect(getUniquePath(leaf, linked)).toBe('/plan/task/task');
});

it('finds the place of a node that a variable, a path or an index holds', () => {
  const { plan, branch, leaf } = createPlan();
  expect(query('$leaf/..').selectSingleNode(plan, { variables: { leaf } })).toBe(branch);
  expect(getUniquePath(leaf, tasks, plan)).toBe('task/task');
  expect(query('..').selectSingleNode(indexDocument(plan, tasks).at(leaf))).toBe(branch);
});

it('sees a move between two calls, and changes nothing', () => {
  const { plan, branch, leaf } = createPlan();
  const parent = query('//task[@id]/..');
  expect(parent.selectSingleNode(plan)).toBe(branch);
  expect(plan).toStrictEqual(createPlan().plan);
  plan.subtasks.push(branch.subtasks.pop());
  expect(parent.selectSingleNode(plan)).toBe(plan);
  const owner = query('//@owner[. = "ana"]').selectSingleNode(plan);
  leaf.owner = 'cy';
  expect(query('.').stringValueOf(owner)).toBe('cy');
});

it.each(['//none', '//task', '//node()', 'string(.)', '//task/..', 'task/following::none'])(
  'refuses a cycle in %s',
  (text) => {
    const { plan, leaf } = createPlan();
    plan.subtasks[1].subtasks = leaf.subtasks = [plan];
    expect(() => query(text).evaluate(plan)).toThrow('appears twice');
  },
);

describe('stops early', () => {
  it.each([
    ['(//b)[1]', 'evaluate'],
    ['(//b)[3]', 'evaluate'],
    ['boolean(//b)', 'evaluate'],
    ['count(//b) > 0', 'evaluate'],
    ['string(//b)', 'evaluate'],
    ['//b = ""', 'evaluate'],
    ['/r/a[2]/b', 'evaluate'],
    ['(//b)[last()]', 'evaluate'],
    ['//a/b', 'selectSingleNode'],
    ['//b[1]', 'selectSingleNode'],
    ['//a | //b', 'selectSingleNode'],
  ])('in %s', (text, method) => {
    let reads = 0;
    const counting = createNavigator({
      name: (node) => node.name,
      children: (node) => (reads++, node.below),
    });
    const tree = {
      name: 'r',
      below: Array.from({ length: 1000 }, () => ({ name: 'a', below: [{ name: 'b' }] })),
    };
    query(text, counting)[method](tree);
    expect(reads).toBeGreaterThan(0);
    expect(reads).toBeLessThan(20);
  });
});

describe('a function that evaluates', () => {
  const node = (kind, ...subtasks) => ({ kind, subtasks });
  const shared = node('shared', node('leaf'));
  const [one, other] = [node('one', node('a', shared)), node('other', node('b', shared))];
  const call = (text, f) => new BaseXPath(text, tasks, { functions: { f } }).evaluate(one);

  it.each([
    ['concat(name(//shared/..), f(), name(//shared/..))', 'aba'],
    ['concat(f(), name(//leaf/../..))', 'ba'],
    ['name(//shared[f() = "b"]/..)', 'a'],
  ])('on another tree that shares an object answers %s', (text, value) => {
    expect(call(text, () => query('name(//shared/..)').evaluate(other))).toBe(value);
  });

  it('on a tree around this one gives this one no parent', () => {
    const f = () => query('count(//leaf/ancestor::*)').evaluate(node('around', one));
    expect(call('concat(f(), name(/*))', f)).toBe('4one');
  });

  it('on a node of this tree finds its ancestors, whether or not it has been met', () => {
    const f = () => query('concat(name(..), count(../shared), name(/*))').evaluate(shared);
    expect([call('f()', f), call('concat(count(//*), f())', f)]).toEqual(['a1one', '4a1one']);
  });

  it('may return nodes of the other tree, which keep their parents', () => {
    const f = () => query('//b').selectNodes(other);
    expect(call('concat(name(//shared/..), name(f()/..))', f)).toBe('aother');
  });

  it('and fails leaves the links of this one whole', () => {
    const f = () => {
      expect(() => query('//shared[count(1)]').evaluate(other)).toThrow();
      return true;
    };
    expect(call('name(//shared[f()]/..)', f)).toBe('a');
  });
});
