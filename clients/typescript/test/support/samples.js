// What rules compare with, and the SQL literals that rows hold.
import { seeded } from './random.js';

export const ROWS = 40;
export const FOLDERS = ['plans', 'Plans', 'drafts', "o'clock"];

export const quoted = (text) => `'${text.replaceAll("'", "''")}'`;

export const WORDS = ['', 'a', 'A', 'á', 'a ', 'ab', 'B', 'b', '5', 'null', '["a"]', "o'k", '"$1?`', '%', '😀', 'ｚ'];
export const UUIDS = ['0190aaaa-0000-7000-8000-00000000000a', '0190bbbb-0000-7000-8000-00000000000b'];
export const INSTANTS = [
  '2020-01-01T00:00:00Z',
  '2020-01-01T00:00:00.123Z',
  '2020-06-30T23:59:59.999Z',
  '2090-01-01T00:00:00Z',
];
export const FINE_INSTANTS = [...INSTANTS, '2020-01-01T00:00:00.123456Z', '2020-06-30T23:59:59.999999Z'];

export const OPERANDS = {
  words: WORDS,
  uuids: [...UUIDS, UUIDS[0].toUpperCase(), 'a'],
  moods: ['glad', 'sad', 'Glad'],
  numbers: [-1, 0, 1, 2, 5, 0.1, 0.3, 1.5, -0.5, 16777217],
  huge: [2n ** 53n, 2n ** 53n + 1n, 2n ** 60n],
  long: [0.1 + 0.2],
  booleans: [true, false],
  times: [...FINE_INSTANTS.map((time) => ({ time })), { now: '-30d' }, { time: '2020-01-01T05:30:00+05:30' }],
};

export const JSON_TEXTS = [
  '["a", "b"]',
  '["A"]',
  '["", "5"]',
  '[1, 5]',
  '[1.5, "a", null]',
  '[true]',
  '[false, 0]',
  '[]',
  '[["a"]]',
  '{"a": 1}',
  '"a"',
  '"5"',
  '5',
  'null',
  ' null ',
];

/**
 * A column is `{ sql, holds, scalars, lists }`: its definition, its rows' literals, and the names of the operands
 * that the adapter must translate for it.
 */
export function tableSql(columns, anyCaseCollation) {
  const random = seeded('rows');
  const all = Object.values(columns);
  // Every literal occurs, and the other rows mix them.
  const cell = ({ holds }, row) => [...holds, 'NULL'][row] ?? (random.oneIn(6) ? 'NULL' : random.pick(holds));
  const rows = Array.from({ length: ROWS }, (_, row) => {
    const folder = row % 5 < FOLDERS.length ? quoted(FOLDERS[row % 5]) : 'NULL';
    return `(${row + 1}, ${folder}, ${all.map((column) => cell(column, row)).join(', ')})`;
  });
  return [
    `CREATE TABLE things (id integer PRIMARY KEY, folder_id text COLLATE ${anyCaseCollation}, ${all.map(({ sql }) => sql).join(', ')})`,
    `INSERT INTO things VALUES ${rows.join(', ')}`,
  ];
}
