import { readFileSync } from 'node:fs';
import ts from 'typescript';

export const ENTRIES = ['src/index.ts', 'src/mini/index.ts'];
/** For each release and entry, the names that no earlier release had. */
export const SNAPSHOT = 'test/more/e2e/fixtures/released-names.json';

const { options } = ts.convertCompilerOptionsFromJson(
  JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions,
  '.',
);

/** Each entry point and export, each member of a class, and each field of an event's detail. */
export function namesIn(entry, { hasInherited = false } = {}) {
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const names = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports);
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
