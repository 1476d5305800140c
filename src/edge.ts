// What every entry is on an edge server. There is no DOM there, and Lit cannot load without one. So
// these classes do nothing: the server sends the tags as they are, and the browser upgrades them.

export abstract class PlayElement {
  static define() {}

  static play() {
    return Promise.resolve(false);
  }
}

export class FlashOn extends PlayElement {}

export class BlinkOn extends PlayElement {}
