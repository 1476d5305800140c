// What a release declared stays declared, protected members included. It needs the git history.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';

const RELEASES = {
  0.1: 'f8d9a06',
  0.2: 'fea1a6a',
  0.3: '5e27262',
  0.4: '65e77d4',
  0.5: '3b4d2a5',
  0.6: 'c187c1e',
};
const ENTRIES = ['src/index.ts', 'src/mini/index.ts'];
const { options } = ts.convertCompilerOptionsFromJson(
  JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions,
  '.',
);

/** Each entry point and export, each member of a class, and each field of an event's detail. */
function namesIn(root, path, hasInherited) {
  const entry = join(root, path);
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const names = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports);
  function addMembers(owner, type) {
    for (const { name, declarations = [] } of type.getProperties()) {
      const isOurs =
        hasInherited ||
        declarations.some((each) => !/typescript\/lib|@lit\//.test(each.getSourceFile().fileName));
      // Neither private names nor symbols can be reached from outside.
      if (!isOurs || /^(#|__@)/.test(name)) continue;
      const isProtected = declarations.some(
        (each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Protected,
      );
      names.push(`${owner}.${name}`, ...(isProtected ? [] : [`${owner}.${name}, public`]));
    }
  }
  for (const exported of checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry)),
  )) {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    names.push(exported.name);
    if (type.isUnion())
      names.push(...type.types.flatMap(({ value }) => (value ? `${exported.name} ${value}` : [])));
    const detail = type.getProperty('detail');
    if (detail) addMembers(`${exported.name}.detail`, checker.getTypeOfSymbol(detail));
    if (!(symbol.flags & ts.SymbolFlags.Class)) continue;
    const statics = checker.getTypeOfSymbol(symbol);
    addMembers(exported.name, type);
    addMembers(`static ${exported.name}`, statics);
    const defaults = statics.getProperty('defaults');
    if (
      defaults &&
      exported.name !== 'PlayElement' &&
      !checker.getTypeOfSymbol(defaults).aliasSymbol
    ) {
      addMembers(`${exported.name}.defaults`, checker.getTypeOfSymbol(defaults));
    }
  }
  return names;
}

// A member that a release overrode may now come from Lit alone.
const today = Object.fromEntries(ENTRIES.map((path) => [path, namesIn('.', path, true)]));

for (const [version, commit] of Object.entries(RELEASES)) {
  test(`the typings have all that ${version} declared`, (t) => {
    // From here, the release finds its dependencies.
    mkdirSync('node_modules/.cache', { recursive: true });
    const root = mkdtempSync('node_modules/.cache/release-');
    t.after(() => rmSync(root, { recursive: true }));
    const input = execFileSync('git', ['archive', commit, 'src', 'package.json']);
    execFileSync('tar', ['-x', '-C', root], { input });
    // Mini came with 0.5.
    for (const path of ENTRIES.filter((path) => path === ENTRIES[0] || Number(version) >= 0.5)) {
      const released = namesIn(root, path);
      assert.ok(released.includes('FlashOn.play, public'));
      assert.deepEqual(
        released.filter((name) => !today[path].includes(name)),
        [],
      );
    }
  });
}
