// What a release declared stays declared, protected members included.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ENTRIES, SNAPSHOT, namesIn } from '../../support/declared-names.js';

const releases = JSON.parse(readFileSync(SNAPSHOT, 'utf8'));

for (const entry of ENTRIES) {
  test(`${entry} declares all that any release did`, () => {
    const released = Object.entries(releases).flatMap(([version, names]) =>
      (names[entry] ?? []).map((name) => ({ version, name })),
    );
    assert.ok(released.some(({ name }) => name === 'FlashOn.play, public'));
    // A member that a release overrode may now come from Lit alone.
    const today = namesIn(entry, { hasInherited: true });
    assert.deepEqual(
      released.filter(({ name }) => !today.includes(name)),
      [],
    );
  });
}
