import type { Change } from '../common/change.js';
import { Player } from '../common/plays/player.js';
import { Starter } from '../common/plays/starter.js';
import { MiniDrawing, type MiniSettings } from './mini-drawing.js';
import { drawNew } from './scheduler.js';

const starter = new Starter<MiniPlayer>((granted) =>
  drawNew(granted.map(({ player }) => player.drawing)),
);

/** The shared life cycle, with mini's way of drawing. */
export class MiniPlayer extends Player<MiniSettings> {
  readonly drawing = new MiniDrawing(this);
  #readSettings: () => MiniSettings;

  constructor(host: Element, readSettings: () => MiniSettings) {
    super(host);
    this.#readSettings = readSettings;
  }

  play() {
    return starter.start([{ player: this }]);
  }

  playSoon(change?: Change) {
    starter.startSoon(this, () => [{ player: this, change }]);
  }

  cancel() {
    starter.withdraw(this);
    this.end(false);
  }

  protected readSettings() {
    return this.#readSettings();
  }

  protected show() {
    drawNew([this.drawing]);
  }
}
