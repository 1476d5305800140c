/** The manifest lists the public interface, at the paths that the package ships. */
const publicInterface = {
  name: 'public-interface',
  packageLinkPhase({ customElementsManifest: manifest }) {
    for (const declaration of manifest.modules.flatMap((module) => module.declarations)) {
      declaration.members &&= declaration.members.filter(
        (member) => member.description && (member.privacy ?? 'public') === 'public',
      );
    }
    const shipped = JSON.stringify(manifest.modules).replace(
      /"\/?src\/([\w/-]+)\.[jt]s"/g,
      '"dist/$1.js"',
    );
    manifest.modules = JSON.parse(shipped);
  },
};

export default {
  globs: ['src/*.ts', 'src/elements/*-{on,element}.ts'],
  packagejson: false,
  plugins: [publicInterface],
};
