import { isElement } from '../common/nodes.js';
import { complain, isOn } from '../common/option.js';
import { whenPageChanges } from '../page/page-changes.js';
import { stopAll, type Stop } from '../common/share.js';
import { warn } from '../common/warn.js';
import { Playback } from '../playback/lifecycle/playback.js';
import type { Settings } from '../playback/settings.js';
import { whenSeen } from '../triggers/when-seen.js';
import type { OptionElement } from './option-element.js';
import { Options, type Host, type Values } from './options.js';
import { settingsOf } from './settings-of.js';

/** The options of `FlashOn.play()`. Each is as the property of its name. */
export type PlayOptions = Partial<
  Pick<
    OptionElement,
    'effect' | 'peak' | 'duration' | 'hold' | 'repeat' | 'easing' | 'retrigger' | 'appear'
  >
>;

/** Stands in for a tag that has one element as its target. */
class Call {
  #element: Element;
  #settings: Settings;
  /** The record that the element showed at the last call. */
  #id: string | null = null;
  #playback: Playback;
  /** Ends the wait of an earlier call with `appear`. */
  #giveUp?: () => void;

  constructor(element: Element, settings: Settings) {
    this.#settings = settings;
    this.#element = element;
    this.#playback = new Playback(element, { readSettings: () => this.#settings, isSilent: true });
  }

  async play(settings: Settings, waits: boolean): Promise<boolean> {
    const element = this.#element;
    const playback = this.#playback;
    this.#endIfGone();
    this.#giveUp?.();
    const stops: Stop[] = [whenPageChanges(element, () => this.#endIfGone())];
    const isSeen = () =>
      new Promise<boolean>((resolve) => {
        this.#giveUp = () => resolve(false);
        stops.push(whenSeen(playback, () => resolve(true)));
      });
    const isDue = !waits || (await isSeen());
    if (isDue) this.#settings = settings;
    const completed = isDue && (await playback.play(element));
    stopAll(stops);
    return completed;
  }

  /** Ends the play if the element is removed, or a list has reused it for another record. */
  #endIfGone() {
    const old = this.#id;
    this.#id = this.#element.getAttribute('id');
    if (this.#element.isConnected && (!old || old === this.#id)) return;
    this.#giveUp?.();
    this.#playback.cancel();
  }
}

const calls = new WeakMap<Element, Call>();

export async function playOn(
  element: unknown,
  options: unknown,
  localName: string,
  defaults: Values,
) {
  const isObject = typeof options === 'object';
  const host: Host & PlayOptions = { ...(isObject && options), localName };
  if (!isObject && options !== undefined) complain(host, 'options', options, 'It takes an object.');
  const settings = settingsOf(new Options(host, host, { defaults }));
  if (element != null && !isElement(element))
    warn(host, 'cannot play that. It takes an element.', element);
  if (!isElement(element) || !element.isConnected) return false;
  if (!calls.has(element)) calls.set(element, new Call(element, settings));
  return calls.get(element)!.play(settings, isOn(host.appear));
}
