import { NameSets } from './name-sets.js';

const filter = { type: 'element', localName: 'a', uri: null };

it('tests each name of a growing list once', () => {
  let reads = 0;
  const nameOf = (localName) => ({
    localName,
    rule: 'xml',
    get type() {
      reads++;
      return 'element';
    },
  });
  const names = [];
  for (let i = 0; i < 100; i++) {
    names.push(nameOf(i % 50 === 49 ? 'a' : 'b'));
    NameSets.of(names).passing(filter);
  }
  const { accepts, count } = NameSets.of(names).passing(filter);
  expect([reads, count, accepts.indexOf(1), accepts.lastIndexOf(1)]).toEqual([100, 2, 49, 99]);
});
