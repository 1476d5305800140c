// Adds the names that this version is the first to declare to the snapshot of released names.
import { readFileSync, writeFileSync } from 'node:fs';
import { ENTRIES, SNAPSHOT, namesIn } from '../test/support/declared-names.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const releases = JSON.parse(readFileSync(SNAPSHOT, 'utf8'));

for (const entry of ENTRIES) {
  const known = Object.values(releases).flatMap((release) => release[entry] ?? []);
  const added = new Set(namesIn(entry).filter((name) => !known.includes(name)));
  if (!added.size) continue;
  releases[version] ??= {};
  releases[version][entry] = [...(releases[version][entry] ?? []), ...added].sort();
}
writeFileSync(SNAPSHOT, `${JSON.stringify(releases, null, 2)}\n`);
