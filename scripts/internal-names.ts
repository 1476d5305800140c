const words = (text: string) => text.trim().split(/\s+/);

// Property names that neither a page nor the platform uses. Leaving one out costs only bytes.
const ON_PLAIN_OBJECTS = words(`
  accepted after defaults doubtful effects elapsedMs elementStyles erase floor fromObject fromText
  getPropertyOptions hasChanged hides holdMs hostConnected hostDisconnected hostUpdate hostUpdated
  leave mark noFill noMotion noTransform player playSoon prepare reflect rest selector settings
  shadowRootOptions stop text useDefault variable wrapped`);
const ON_ELEMENTS = words(`
  changed createRenderRoot enableUpdating firstUpdated getUpdateComplete given hasUpdated
  isUpdatePending parsed performUpdate renderRoot scheduleUpdate shouldUpdate update updated willUpdate
  _$AE _$AL _$E_ _$Eq _$EM _$Em _$EO _$EP _$Ep _$ES _$Ev _$Ej _$ET _$Eu`);

/** Lets the minifier shorten internal property names. */
export const mangleProps = {
  include: new RegExp(
    `^(${[...ON_PLAIN_OBJECTS, ...ON_ELEMENTS].join('|').replaceAll('$', '\\$')})$`,
  ),
  // Frameworks set a property wherever an element has one, so a bare `p` would catch `p="2"`.
  cache: Object.fromEntries(ON_ELEMENTS.map((name, i) => [name, `_${i.toString(36)}`])),
};
