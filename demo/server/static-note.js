export const STATIC_NOTE =
  '<p class="note">This is a static copy. Run <code>npm start</code> to feed it from a server.</p>';
