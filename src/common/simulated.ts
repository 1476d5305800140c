/** jsdom and its like have no layout, and no more than a sketch of Web Animations. */
export const isSimulated = () => !globalThis.AnimationEffect;
