// Generated documents in five shapes that people have, each of 2 to 4 MB, with six everyday queries.
import { repeat, words, type Workload } from './workloads.js';

/** A number below `limit` that looks random, and is the same for the same seed. */
function below(limit: number, seed: number): number {
  const mixed = Math.imul(seed + 1, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8) % limit;
}

const pick = (choices: readonly string[], seed: number): string =>
  choices[below(choices.length, seed)];

const phrase = (seed: number, count: number): string => words(seed, count).trimEnd();

/** An element with a text, on a line of its own. */
const field = (name: string, text: string | number): string => `\n    <${name}>${text}</${name}>`;

const BRANDS = ['Acme', 'Borealis', 'Cirrus', 'Dynamo', 'Everest', 'Fathom', 'Gale'];
const CAPABILITIES = {
  product: ['brand', 'model', 'is_wireless', 'has_keyboard'],
  display: ['width', 'height', 'columns', 'rows', 'colors'],
  markup: ['html', 'tables', 'forms', 'frames'],
  sound: ['mp3', 'wav', 'midi', 'voices'],
};

function capabilityOf(name: string, seed: number): string {
  let value = pick(['true', 'false'], seed);
  if (name === 'brand') value = pick(BRANDS, seed);
  else if (name === 'model') value = `M${below(900, seed)}`;
  else if (CAPABILITIES.display.includes(name)) value = String(8 * below(100, seed));
  return `\n      <capability name="${name}" value="${value}"/>`;
}

function deviceOf(i: number): string {
  const groups = Object.entries(CAPABILITIES)
    .filter((_, j) => below(5, 4 * i + j) < 3)
    .map(([id, names]) => {
      const capabilities = names.map((name, j) => capabilityOf(name, 7 * i + j));
      return `\n    <group id="${id}">${capabilities.join('')}\n    </group>`;
    });
  const agent = `${pick(BRANDS, i)}/${below(90, i)}.0 (${phrase(i, 3)})`;
  return `\n  <device id="d${i}" user_agent="${agent}" fall_back="d${i >> 3}"${i % 4 ? '' : ' is_root="true"'}>${groups.join('')}\n  </device>`;
}

/** Nearly all of its data is in attributes. */
const devices: Workload = {
  name: 'device catalogue',
  xml: (scale) => `<catalogue><devices>${repeat(3500 * scale, deviceOf)}\n</devices></catalogue>`,
  queries: {
    byId: '//device[@id = "d3000"]/@user_agent',
    agents: '/catalogue/devices/device[starts-with(@user_agent, "Acme")]/@id',
    brands: '//capability[@name = "brand"]/@value',
    wide: 'count(//device[group/capability[@name = "width" and @value > 600]])',
    owners: '//capability[@name = "mp3"][@value = "true"]/../..',
    join: '//device[@fall_back = /catalogue/devices/device[3]/@id]',
  },
};

function trackOf(i: number): string {
  const entry = (key: string, type: string, value: string | number): string =>
    `\n      <key>${key}</key><${type}>${value}</${type}>`;
  return `\n    <key>${i}</key>\n    <dict>${[
    entry('Track ID', 'integer', i),
    entry('Name', 'string', phrase(i, 3)),
    entry('Artist', 'string', `${pick(BRANDS, i >> 4)}${i % 50 ? '' : ' &#38; Friends'}`),
    entry('Album', 'string', phrase(i >> 3, 2)),
    entry('Genre', 'string', pick(['Rock', 'Jazz', 'Pop', 'Folk', 'Música'], i >> 3)),
    entry('Size', 'integer', 2_000_000 + below(7_000_000, i)),
    entry('Total Time', 'integer', 90_000 + below(400_000, i)),
    entry('Year', 'integer', 1960 + below(60, i >> 3)),
    entry('Date Added', 'date', `2020-03-${10 + below(19, i)}T08:00:00Z`),
    i % 3 ? entry('Play Count', 'integer', below(40, i)) : '\n      <key>Loved</key><true/>',
    entry('Location', 'string', `file:///music/${words(i, 4).replaceAll(' ', '%20')}${i}.mp3`),
  ].join('')}\n    </dict>`;
}

/** A property list, in which each value follows its key. */
const library: Workload = {
  name: 'music library',
  xml: (scale) =>
    `<plist version="1.0"><dict>\n  <key>Tracks</key>\n  <dict>${repeat(2800 * scale, trackOf)}\n  </dict>\n</dict></plist>`,
  queries: {
    tracks: 'count(/plist/dict/dict/dict)',
    artists: '//key[. = "Artist"]/following-sibling::string[1]',
    duration: 'sum(//key[. = "Total Time"]/following-sibling::*[1])',
    genre: '//dict[key[. = "Genre"]/following-sibling::*[1] = "Jazz"]',
    years: '//integer[preceding-sibling::key[1] = "Year"][. < 1970]',
    union: '//date | //true',
  },
};

function hitOf(i: number): string {
  return `\n  <entry>${[
    field('host', `10.0.${below(9, i >> 2)}.${below(250, i >> 2)}`),
    field('time', `2020-03-${10 + (i >> 9)}T${10 + below(14, i)}:00:00`),
    field('method', below(9, i) ? 'GET' : 'POST'),
    field('path', `/${phrase(i, 2).replace(' ', '/')}.${pick(['html', 'gif', 'css'], i)}`),
    field('status', pick(['200', '200', '200', '200', '304', '404'], 3 * i)),
    field('bytes', below(4, i) ? below(90_000, i) : 0),
    field('agent', `Mozilla/5.0 (compatible; ${pick(BRANDS, i >> 2)} ${below(9, i >> 2)}.0)`),
  ].join('')}\n  </entry>`;
}

/** Many small records. */
const log: Workload = {
  name: 'web log',
  xml: (scale) => `<log>${repeat(7000 * scale, hitOf)}\n</log>`,
  queries: {
    missing: '/log/entry[status = 404]/path',
    images: 'count(//entry[contains(path, ".gif")])',
    hosts: '/log/entry/host/text()',
    latest: '/log/entry[position() > last() - 10]/path',
    neighbour: 'count(//entry[host = preceding-sibling::entry[1]/host])',
    concat: '//entry[concat(method, " ", status) = "POST 404"]',
  },
};

const STATISTICS = (
  'GAMES STARTS AT_BATS RUNS HITS DOUBLES TRIPLES HOME_RUNS RBI STEALS CAUGHT SACRIFICES ' +
  'ERRORS WALKS STRUCK_OUT HIT_BY_PITCH'
).split(' ');

function playerOf(i: number): string {
  const position = pick(['Catcher', 'Pitcher', 'Outfield', 'Shortstop', 'First Base'], i);
  const statistics = STATISTICS.map((name, j) =>
    field(name, below(3, 16 * i + j) ? below(60, 17 * i + j) : 0),
  );
  return `\n   <PLAYER>${field('SURNAME', phrase(i, 1))}${field('GIVEN_NAME', pick(BRANDS, i))}${field('POSITION', position)}${statistics.join('')}\n   </PLAYER>`;
}

function teamOf(i: number, scale: number): string {
  const players = repeat(90 * scale, (j) => playerOf(90 * scale * i + j));
  return `\n  <TEAM>${field('TEAM_NAME', `Team ${i}`)}${players}\n  </TEAM>`;
}

/** Wide records of numbers. */
const statistics: Workload = {
  name: 'sports statistics',
  xml: (scale) =>
    `<SEASON>${repeat(2, (i) => `\n <LEAGUE>${repeat(15, (j) => teamOf(15 * i + j, scale))}\n </LEAGUE>`)}\n</SEASON>`,
  queries: {
    sluggers: '//PLAYER[HOME_RUNS > 55]/SURNAME',
    average: 'sum(//HITS) div sum(//AT_BATS)',
    ratio: '//PLAYER[AT_BATS > 0 and HITS div AT_BATS > 3]/ancestor::TEAM/TEAM_NAME',
    team: '//TEAM[TEAM_NAME = "Team 17"]/PLAYER[POSITION = "Pitcher"]',
    zeros: 'count(//*[. = 0])',
    leaves: 'count(//*[not(*)])',
  },
};

function paragraphOf(i: number): string {
  const inline = [
    `<emphasis>${phrase(i, 2)}</emphasis>`,
    `<literal>&lt;${phrase(i, 1)}&gt;</literal>`,
    `<xref linkend="s${below(900, i)}"/>`,
    `<ulink url="https://example.org/${i}">${phrase(i, 2)}</ulink>`,
  ];
  return `\n<para>${words(i, 12)}\n${pick(inline, i)} ${words(i + 1, 14)}\n${pick(inline, i + 1)}${i % 97 ? '' : ' quartz'}.</para>`;
}

function sectionOf(i: number, depth: number): string {
  const listing = i % 3 ? '' : `\n<programlisting>${words(i, 20)}</programlisting>`;
  const inner = depth < 2 ? repeat(3, (j) => sectionOf(3 * i + j + 1, depth + 1)) : '';
  return `\n<section id="s${i}">\n<title>${phrase(i, 3)}</title>${repeat(2 + below(6, i), (j) => paragraphOf(8 * i + j))}${listing}${inner}\n</section>`;
}

/** Prose with mixed content, in nested sections. */
const book: Workload = {
  name: 'DocBook text',
  xml: (scale) =>
    `<book>${repeat(30 * scale, (i) => `\n<chapter id="c${i}"><title>${phrase(i, 2)}</title>${repeat(5, (j) => sectionOf(5 * i + j, 0))}\n</chapter>`)}\n</book>`,
  queries: {
    titles: '//section/title',
    links: '//ulink/@url',
    search: '//para[contains(., "quartz")]',
    opening: '//section/para[1]',
    long: 'count(//section[count(para) > 5])',
    texts: 'count(//text()[normalize-space()])',
  },
};

/** The five documents, with their 30 queries. */
export const EVERYDAY_WORKLOADS: readonly Workload[] = [devices, library, log, statistics, book];
