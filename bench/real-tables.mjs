// Nine tables from vega-datasets, as `{ columns, live, rows }`.
import { readFileSync } from 'node:fs';

const MAX_ROWS = 120;
const MAX_COLUMNS = 8;

/** For each file, the columns that a feed would move. */
const LIVE = {
  'airports.csv': /itude$/,
  'flights-2k.json': /delay|distance/,
  'football.json': /score$/,
  'iowa-electricity.csv': /generation$/,
  'penguins.json': /\(/,
  'population_engineers_hurricanes.csv': /population|engineers|hurricanes/,
  'seattle-weather.csv': /precipitation|temp|wind/,
  'us-employment.csv': /^(?!month)/,
  'obesity.json': /rate/,
};

/** No field in these files holds a line break. */
const rowsOfCsv = (text) =>
  text
    .trim()
    .split(/\r?\n/)
    .map((line) =>
      [...line.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,]*))/g)].map(
        ([, quoted, bare]) => bare ?? quoted.replaceAll('""', '"'),
      ),
    );

function rowsOfJson(text) {
  const records = JSON.parse(text);
  const columns = Object.keys(records[0]);
  return [columns, ...records.map((record) => columns.map((name) => `${record[name] ?? ''}`))];
}

export const realTables = (folder) =>
  Object.entries(LIVE).map(([file, live]) => {
    const read = file.endsWith('.csv') ? rowsOfCsv : rowsOfJson;
    const [columns, ...rows] = read(readFileSync(`${folder}/${file}`, 'utf8'))
      .slice(0, 1 + MAX_ROWS)
      .map((row) => row.slice(0, MAX_COLUMNS));
    return { columns, live: columns.filter((name) => live.test(name)), rows };
  });
