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

/**
 * Bundlers keep a class whole, so this cuts the unused members out of `ReactiveElement`.
 * The element suite runs against the result.
 */
export const trimLit = (): Plugin => ({
  name: 'trim-lit',
  transform: {
    filter: { id: /\/reactive-element\.js$/ },
    handler(code) {
      const members = this.parse(code)
        .body.flatMap((node) => (node.type === 'ClassDeclaration' ? node.body.body : []))
        .filter(
          (member) =>
            'key' in member && 'name' in member.key && UNUSED_MEMBERS.includes(member.key.name),
        );
      if (members.length !== UNUSED_MEMBERS.length) {
        this.error('ReactiveElement has changed: bring UNUSED_MEMBERS up to date.');
      }
      // Blanks of the same length keep the source map right.
      for (const { start, end } of members) {
        code = code.slice(0, start) + ' '.repeat(end - start) + code.slice(end);
      }
      return { code, map: null };
    },
  },
});
