// Runs the same steps on both built scripts, and compares all that the life cycle decides.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { mount } from '../support/helpers.js';
import { PLACES, STEPS, World } from '../support/random-steps.js';
import { openStoppedPage } from '../support/stopped-page.js';

it('mini and full play alike through random steps', async () => {
  const { root } = await mount();
  const pages = [];
  for (const build of ['flash-on', 'flash-on-mini']) pages.push(await openStoppedPage(root, build));
  let runs = 0;

  async function storyOf(page, steps) {
    page.reducesMotion = false;
    const world = new World(page, runs);
    const story = [];
    await page.pass(20);
    for (const [step, i, pick] of steps) {
      await world.take(step, i, pick);
      await page.pass(0);
      story.push(`${step}: ${world.observe()}`);
    }
    await page.pass(3000);
    return [...story, world.observe()];
  }

  async function compare(steps) {
    runs++;
    const [full, mini] = [await storyOf(pages[0], steps), await storyOf(pages[1], steps)];
    expect(mini).to.eql(full);
    expect(full.at(-1)).to.include('"looks":[[false],[false],[false]]');
  }

  const name = fc.constantFrom(...Object.keys(STEPS), 'wait', 'wait', 'stream');
  const steps = fc.array(fc.tuple(name, fc.nat(PLACES - 1), fc.nat(999)), {
    maxLength: 25,
    size: 'max',
  });
  await fc.assert(fc.asyncProperty(steps, compare), {
    seed: 1,
    numRuns: 80,
    includeErrorInReport: true,
  });
}).timeout(90_000);
