import { FULL_ONLY } from '../dist/mini/options.js';

/** Editors show an attribute's description, so that is where it says which build it needs. */
const builds = {
  name: 'builds',
  packageLinkPhase({ customElementsManifest: { modules } }) {
    for (const { attributes = [], members = [] } of modules.flatMap(
      (module) => module.declarations,
    )) {
      for (const option of [...attributes, ...members.filter(({ kind }) => kind === 'field')]) {
        const note = FULL_ONLY.includes(option.name) ? 'Needs the full build.' : 'In both builds.';
        option.description = `${option.description} ${note}`;
      }
    }
  },
};

/** Cuts the manifest down to the public interface, at the paths that the package ships. */
const publicInterface = {
  name: 'public-interface',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const moduleAt = (path) => manifest.modules.find((module) => module.path === path);
    const declarations = manifest.modules.flatMap((module) => module.declarations);
    for (const declaration of declarations) {
      declaration.members &&= declaration.members.filter(
        (member) => member.description && (member.privacy ?? 'public') === 'public',
      );
    }

    // The analyzer takes exported types for values, and cannot see through `define()`.
    const elements = moduleAt('src/elements.ts');
    const tagOf = ({ name }) =>
      declarations.find((declaration) => declaration.name === name)?.tagName;
    elements.exports = elements.exports.filter(tagOf);
    for (const entry of elements.exports) {
      const declaration = { name: entry.name, module: `src/elements/${tagOf(entry)}.ts` };
      entry.declaration = declaration;
      moduleAt('src/index.ts').exports.push({
        kind: 'custom-element-definition',
        name: tagOf(entry),
        declaration,
      });
    }

    const shipped = JSON.stringify(manifest.modules)
      .replace(/"\/?src\/([\w/-]+)\.[jt]s"/g, '"dist/$1.js"')
      .replace(/"Optional<([^"]+)>"/g, '"$1 | null | undefined"');
    manifest.modules = JSON.parse(shipped);
  },
};

/** The analyzer takes a static method and an instance method of one name for a single member. */
function bothPlays() {
  let instancePlay;
  return {
    name: 'both-plays',
    analyzePhase({ ts, node }) {
      if (!ts.isMethodDeclaration(node) || node.name.getText() !== 'play' || node.modifiers) return;
      const type = { text: node.type.getText() };
      instancePlay = {
        kind: 'method',
        name: 'play',
        description: node.jsDoc[0].comment,
        return: { type },
      };
    },
    packageLinkPhase({ customElementsManifest: { modules } }) {
      for (const { members } of modules.flatMap((module) => module.declarations)) {
        if (members?.some(({ name }) => name === 'play')) members.push(instancePlay);
      }
    },
  };
}

export default {
  globs: [
    'src/{index,elements}.ts',
    'src/elements/{flash-on,blink-on,*-element}.ts',
    'src/common/tag-element.ts',
  ],
  packagejson: false,
  plugins: [bothPlays(), publicInterface, builds],
};
