import { expect } from '@open-wc/testing';
import {
  captureWarnings,
  finish,
  fromText,
  fullOnly,
  isMini,
  mount,
  painted,
} from '../../support/helpers.js';

const APPS = {
  'Vue 3': './apps/vue.js',
  Angular: './apps/angular.js',
  'React 19': './apps/react.jsx',
  'React 18': './apps/react.jsx?react18',
};
const [UP, DOWN] = fromText(['up', 'down']);
const rowsOf = (values) => Object.entries(values).map(([id, value]) => ({ id, value }));

for (const [name, path] of Object.entries(APPS)) {
  const { start, version } = await import(path);

  describe(name, () => {
    const warnings = captureWarnings();
    let page, app, ends, subscribers, mounted;

    /** The plays that an action causes, as `id direction`. */
    async function playsOf(action) {
      const { starts, trends } = page.log;
      starts.length = trends.length = 0;
      await action();
      await painted();
      return starts.map((id, i) => `${id} ${trends[i]}`).sort();
    }
    const update = (changes) => playsOf(() => app.update(changes));

    beforeEach(async () => {
      // Outlasts what the last test's elements left for successors with their ids.
      await new Promise((resolve) => setTimeout(resolve, 110));
      page = await mount();
      ends = [];
      subscribers = 0;
      const source = { subscribe: () => (subscribers++, () => subscribers--) };
      const state = {
        value: 5,
        heat: 0,
        duration: 9000,
        source,
        rows: rowsOf({ a: 1, b: 2, c: 3 }),
      };
      app = await start(page.root, state, (event) => ends.push(event.detail));
      mounted = true;
      await painted();
    });

    afterEach(() => {
      if (mounted) app.unmount();
      // The apps use some of what mini lacks.
      expect(warnings.filter((text) => !(isMini && text.includes('full build')))).to.eql([]);
    });

    if (version) it('is that version', () => expect(`React ${parseInt(version)}`).to.equal(name));

    it('does not play the first binding', () => {
      expect(page.$('#text').textContent).to.equal('5');
      expect(page.log.all).to.eql([]);
    });

    it('does not play what a conditional or a list adds', async () => {
      expect(await update({ shown: true, rows: rowsOf({ d: 4, a: 1, b: 2, c: 3 }) })).to.eql([]);
      expect(await update({ value: 4 })).to.eql(['bound down', 'conditional down', `text ${DOWN}`]);
    });

    it('does not play what the router adds', async () => {
      const arrived = async () => {
        await app.navigate('/detail');
        while (!page.$('#routed')) await painted();
      };
      expect(await playsOf(arrived)).to.eql([]);
      expect(await update({ value: 6 })).to.eql([
        'bound up',
        'routed up',
        `routed-text ${UP}`,
        `text ${UP}`,
      ]);
    });

    it('does not play a render with equal values', async () => {
      expect(
        await update({ note: 'again', value: '5', rows: rowsOf({ a: 1, b: 2, c: 3 }) }),
      ).to.eql([]);
    });

    it('plays only the changed rows of a list that is sorted anew', async () => {
      expect(await update({ rows: rowsOf({ c: 3, b: 2, a: 0 }) })).to.eql(['a down']);
      expect(await update({ rows: rowsOf({ b: 9, a: 0, c: 3 }) })).to.eql(['b up']);
    });

    it('takes null as unset, not as zero', async () => {
      expect(await update({ value: null, duration: null })).to.eql([
        'bound undefined',
        'text undefined',
      ]);
      expect(page.$('#bound').duration).to.equal(600);
    });

    fullOnly(it)('blinks for as long as while is bound to true', async () => {
      const alarm = page.$('#alarm');
      expect([alarm.while, alarm.playing, alarm.storage]).to.eql([false, false, 'local']);
      expect(await update({ heat: 95 })).to.eql(['alarm undefined']);
      await update({ heat: 80 });
      expect(
        alarm.getAnimations().map(({ effect }) => effect.getTiming().iterations),
      ).not.to.include(Infinity);
    });

    it('hands play-end to a listener', async () => {
      await update({ value: 6 });
      await finish(page.$('#bound'));
      expect(ends).to.eql([{ completed: true }]);
    });

    it('cleans up on unmount', async () => {
      await update({ value: 6 });
      const bound = page.$('#bound');
      expect([subscribers, bound.playing]).to.eql([isMini ? 0 : 1, true]);
      app.unmount();
      mounted = false;
      await painted();
      expect([subscribers, bound.playing]).to.eql([0, false]);
    });
  });
}
