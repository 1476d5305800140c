import type { Plugin } from 'vite';

/** The elements use Lit's update cycle, but not its reactive properties, controllers or styles. */
const UNUSED_MEMBERS = [
  'addController',
  'addInitializer',
  'attributeChangedCallback',
  'createProperty',
  'createRenderRoot',
  'finalize',
  'finalizeStyles',
  'getPropertyDescriptor',
  'getPropertyOptions',
  'observedAttributes',
  'removeController',
  // Private helpers of those, under the names that Lit's own minifier gave them.
  '_$AK',
  '_$Ei',
  '_$ET',
  '_$Eu',
  'C',
];

/** Saves reactive properties set before an upgrade. The constructor calls it, so its shell stays. */
const EMPTIED_MEMBER = '_$E_';

/** What only those members need: helpers from `Object`, and globals for decorators. */
const UNUSED_HELPERS = /,defineProperty:[^}]+|Symbol\.metadata\?\?=[^;]+;/g;

/**
 * Bundlers keep a class whole, so this cuts the unused members out of `ReactiveElement`.
 * The element suite runs against the result.
 */
export const trimLit = (): Plugin => ({
  name: 'trim-lit',
  transform: {
    filter: { id: /\/reactive-element\.js$/ },
    handler(code) {
      const members = this.parse(code).body.flatMap((node) =>
        node.type === 'ClassDeclaration' ? node.body.body : [],
      );
      for (const name of [...UNUSED_MEMBERS, EMPTIED_MEMBER]) {
        const { start, end } =
          members.find(
            (member) => 'key' in member && 'name' in member.key && member.key.name === name,
          ) ?? this.error(`ReactiveElement has no ${name} any more: bring this plugin up to date.`);
        // Blanks of the same length keep the source map right.
        const blank = (name === EMPTIED_MEMBER ? `${name}(){}` : '').padEnd(end - start);
        code = code.slice(0, start) + blank + code.slice(end);
      }
      code = code.replace(UNUSED_HELPERS, (helpers) => ' '.repeat(helpers.length));
      return { code, map: null };
    },
  },
});
