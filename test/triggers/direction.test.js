import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { mount, settle } from '../support/helpers.js';

/** The direction that an element announces as its text or trigger goes from one value to another. */
async function judge() {
  const { root, el, log } = await mount('<flash-on watch hidden>start</flash-on>');
  return async (before, after, lang = 'en', property = 'textContent') => {
    root.lang = lang;
    for (const value of [before, after]) {
      log.trends.length = 0;
      el[property] = value;
      await settle();
    }
    return log.trends[0];
  };
}

describe('direction of text as people type it', () => {
  // Each row rises.
  const rising = [
    ['9', '10'],
    ['999', '1,000'],
    ['1,204.50', '1,204.75'],
    ['.5', '0.75'],
    ['$.50', '$1'],
    ['Rs.500', 'Rs.1000'],
    ['99,999', '1,00,000'],
    ['999', "1'000"],
    ['999', '1 000'],
    ['1,5', '2.5'],
    ['9%', '10 %'],
    ['42 orders', '43 orders'],
    ['1 item', '2 items'],
    ['1 entry', '2 entries'],
    ['1 foot', '2 feet'],
    ['Total: 5', 'Total: 12'],
    ['9 m²', '10 m²'],
    ['-5', '-3'],
    ['−5', '+3'],
    ['–5', '–3'],
    ['- 5', '3'],
    ['5-', '3-'],
    ['$-5', '$-3'],
    ['-$5', '$3'],
    ['Net: -US$5', 'Net: -US$3'],
    ['CHF-5.00', 'CHF-3.00'],
    ['(5)', '3'],
    ['($5)', '($3)'],
    ['$(5.00)', '$3.00'],
    ['(1,200)', '(1,100)'],
    ['(-5%)', '(+2%)'],
    ['Inbox (3)', 'Inbox (4)'],
    ['3-star', '4-star'],
    ['e-mails: 3', 'e-mails: 4'],
    ['10,-', '12,-'],
    ['10,–', '10,50'],
    ['٩', '١٠'],
    ['९', '१०'],
    ['９', '１０'],
    ['1.2K', '1.3K'],
    [`\n${' '.repeat(80)}5\n`, '6'],
    ['999', '1.000', 'de'],
    ['1,234', '2', 'de'],
    ['1.234', '2', 'en'],
    ['1 день', '2 дня', 'ru'],
    ['1,204', '1,205', ''],
    ['1', '2,000', ''],
    ['1,204', '1,205', 'not a language'],

    // A change of scale.
    ['900 MB', '1.2 GB'],
    ['999', '1K'],
    ['59 min', '1 h'],
    ['900 million', '1 billion'],
    ['900 mil', '1 millón', 'es'],
    ['2 Millionen', '1 Milliarde', 'de'],
    ['2 milyon', '1 milyar', 'tr'],
    ['999 followers', '1.2k followers'],
    ['999K', '1M'],
    ['999M', '1B'],
    ['$999M', '$1.2B'],
    ['£950k', '£1.1m'],
    ['-1.2K', '-999'],
    ['9999', '1万', 'ja'],
    ['999.999', '1 Mio.', 'de'],
    ['999', '1K', ''],
    ['512 B', '1.2 KB'],
    ['900 MiB', '1.1 GiB'],
    ['900 kB/s', '1.1 MB/s'],
    ['900 Mo', '1,2 Go', 'fr'],
    ['950 ms', '1.2 s'],
    ['950ms', '1.2s'],
    ['59s', '1m'],
    ['59m', '1h'],
    ['23 hours ago', '1 day ago'],
    ['3 weeks', '1 month'],
    ['59 Minuten', '1 Stunde', 'de'],

    // Several numbers.
    ['3/4', '4/4'],
    ['3 of 10', '4 of 10'],
    ['+1.25 (+0.53%)', '+1.40 (+0.59%)'],
    ['-1.40 (-0.59%)', '+0.10 (+0.04%)'],
    ['$189.20 -$1.20', '$189.90 -$0.50'],
    ['24h: −1.0%', '24h: +3.2%'],
    ['p95: 950 ms', 'p95: 1.2 s'],
    ['42 (12%)', '43 (13%)'],
    ['1 item, $5', '2 items, $9'],
    ['900 MB / 2 GB', '1.2 GB / 2 GB'],
    ['Revenue 2024: $1,200', 'Revenue 2024: $1,300'],
    ['1h 5m', '1h 6m'],
    ['Cart (3) $42.00', 'Cart (4) $56.00'],
    ['(3) $42', '(4) $56'],
    ['$42.00 (3)', '$56.00 (4)'],
    ['Q3 42', 'Q3 43'],
  ];
  for (const [low, high, lang] of rising) {
    it(`${low.trim()} < ${high} ${lang ?? ''}`, async () => {
      const trendOf = await judge();
      expect([await trendOf(low, high, lang), await trendOf(high, low, lang)]).to.eql([
        'up',
        'down',
      ]);
    });
  }

  const unclear = [
    ['$5', '€6'],
    ['2024-01-31', '2024-02-01'],
    ['31.01.2024', '01.02.2024'],
    ['12:59', '1:00'],
    ['1.2.9', '1.2.10'],
    ['v1.9', 'v1.10'],
    ['5-10', '6-10'],
    ['0x1F', '0x20'],
    ['555-1234', '555-1235'],
    ['1e3', '2e2'],
    ['1,23,4', '1,23,5'],
    ['12 34', '12 35'],
    ['5′11″', '6′0″'],
    ['ABC-12', 'ABC-13'],
    ['Total - 5', 'Total - 6'],
    ['- 5 -', '- 6 -'],
    ['+/-5', '+/-6'],
    ['(3)', '(4)'],
    ['Inbox (999)', 'Inbox (1,000)'],
    ['Net 3', 'Net (5)'],
    ['(1.25 MB)', '(1.50 MB)'],
    ['(2.50%)', '(2.75%)'],
    ['(3 new)', '(4 new)'],
    ['Total ($5.00)', 'Total ($6.00)'],
    ['▼ 5%', '▼ 7%'],
    ['n/a', '5'],
    ['5', '5.0'],
    ['1,001', '1001'],
    ['-0', '0'],
    ['1'.repeat(65), '2'.repeat(65)],
    ['999', '1.000', ''],
    ['999', '1,000', 'zz'],
    ['999', '1.000', 'fr'],

    // A suffix with two meanings.
    ['900B', '1K'],
    ['1010 KB', '1 MB'],
    ['30m', '1d'],
    ['5k', '800m'],
    ['5000 m²', '1 km²'],
    ['900 MB', '1 h'],
    ['1K', '1000'],

    // Several numbers.
    ['3 up, 2 down', '4 up, 1 down'],
    ['3 up, 2 down', '4 up, 2 left'],
    ['1/2', '1/3'],
    ['1 of 2', '2 of 10'],
    ['$5-$10', '$5-$12'],
    ['5% - 10%', '5% - 12%'],
    ['-1h 30m', '-1h 40m'],
    ['$5 (2%)', '$5 (3%)'],
    ['($5) +2%', '($6) +3%'],
    ['12:30', '12:31'],
    ['12 PM', '1 PM'],
    ['23 h 59', '0 h 10', 'fr-CA'],
    ['23時59分', '0時10分', 'ja'],
    ['1/2/2024', '2/2/2024'],
    ['May 5, 2024', 'May 6, 2024'],
    ['-1e3', '-1e4'],
    ['Cart (3) $42', 'Cart (4) $40'],
    ['$0.0₄5962', '$0.0₄6'],
    ['$0.0₄5', '$0.0₅9'],
    ['0.0{4}5962', '0.0{4}6'],
    ['2×10⁵', '3×10⁴'],
    ['$9⁹⁹', '$10⁵⁰'],
  ];
  for (const [a, b, lang] of unclear) {
    it(`${a} ? ${b} ${lang ?? ''}`, async () => {
      const trendOf = await judge();
      expect([await trendOf(a, b, lang), await trendOf(b, a, lang)]).to.eql([undefined, undefined]);
    });
  }
});

describe('direction beside a label', () => {
  const cases = [
    ['<p>Orders Q3</p><h2>#</h2>', 'up'],
    ['<p>Orders Q3</p>\n  <h2>#</h2>', 'up'],
    ['<h2>$#</h2><small>7 days</small>', 'up'],
    [
      '<p>Top 10</p> <h2>#%</h2> <p>as of 5 May 2024, 9:30 AM, in all of the regions that report daily</p>',
      'up',
    ],
    ['<p>Orders Q3</p><h2>-#</h2>', 'down'],
    ['Page 1 of <b>#</b>', undefined],
    ['<b>-1h</b> <b>#m</b>', undefined],
    ['$0.0<sub>#</sub>5', undefined],
  ];
  for (const [markup, trend] of cases) {
    it(`is ${trend} for ${markup}`, async () => {
      const trendOf = await judge();
      const [before, after] = [42, 43].map((value) => markup.replace('#', value));
      expect(await trendOf(before, after, 'en', 'innerHTML')).to.equal(trend);
    });
  }

  it('is none when the label changes too', async () => {
    const trendOf = await judge();
    const [before, after] = ['<p>Q3</p><b>42</b>', '<p>Q4</p><b>43</b>'];
    expect(await trendOf(before, after, 'en', 'innerHTML')).to.equal(undefined);
  });
});

describe('direction of a trigger', () => {
  const cases = [
    ['1.234', '2', 'up'],
    [1.234, '1,5', 'up'],
    ['1e3', 999, 'down'],
    [1e-7, 1e21, 'up'],
    ['999 €', '1.000 €', 'up'],
    ['0x10', '17', undefined],
    [true, false, undefined],
    [[1], [2], undefined],
  ];
  for (const [before, after, trend] of cases) {
    it(`${before} to ${after} in German is ${trend}`, async () => {
      expect(await (await judge())(before, after, 'de', 'trigger')).to.equal(trend);
    });
  }
});

describe('direction of what Intl.NumberFormat prints', () => {
  const locales =
    `en en-IN en-ZA de de-AT de-CH fr fr-CA fr-CH es es-MX it pt pt-PT nl sv nb da fi pl cs
    hu ro ru uk el tr he ar-EG ar-MA fa hi bn mr th vi id ja ko zh zh-TW sw`.split(/\s+/);
  const currency = fc.constantFrom('USD', 'EUR', 'JPY', 'CHF', 'INR', 'KWD', 'SEK', 'BRL');
  const constant = fc.constant;
  const styles = {
    decimal: { signDisplay: fc.constantFrom('auto', 'always') },
    currency: {
      style: constant('currency'),
      currency,
      currencyDisplay: fc.constantFrom('symbol', 'code'),
    },
    accounting: { style: constant('currency'), currency, currencySign: constant('accounting') },
    percent: { style: constant('percent'), maximumFractionDigits: fc.constantFrom(0, 3) },
    unit: {
      style: constant('unit'),
      unit: fc.constantFrom('kilometer', 'celsius', 'megabyte', 'day', 'foot', 'liter'),
      unitDisplay: fc.constantFrom('short', 'narrow', 'long'),
    },
    compact: { notation: constant('compact'), compactDisplay: fc.constantFrom('short', 'long') },
  };
  const amount = fc.oneof(
    fc.integer({ min: -12, max: 12 }),
    fc.integer({ min: -2e6, max: 2e6 }).map((thousandths) => thousandths / 1000),
    fc.integer({ min: -2e9, max: 2e9 }),
    fc
      .tuple(fc.integer({ min: -99, max: 99 }), fc.nat(12))
      .map(([lead, zeros]) => lead * 10 ** zeros),
  );
  const textOf = (parts, types) =>
    parts
      .filter(({ type }) => types.test(type))
      .map(({ value }) => value)
      .join('');

  for (const [style, options] of Object.entries(styles)) {
    it(`is right for ${style} in ${locales.length} locales`, async () => {
      const trendOf = await judge();
      for (const locale of Intl.NumberFormat.supportedLocalesOf(locales)) {
        const property = fc.asyncProperty(
          fc.record(options),
          amount,
          amount,
          async (options, a, b) => {
            const format = new Intl.NumberFormat(locale, options);
            const [before, after] = [format.formatToParts(a), format.formatToParts(b)];
            const both = (types) => [textOf(before, types), textOf(after, types)];
            const isZero = (value) =>
              textOf(format.formatToParts(Math.abs(value)), /./) ===
              textOf(format.formatToParts(0), /./);
            fc.pre(format.format(a) !== format.format(b) && !(isZero(a) && isZero(b)));

            const trend = await trendOf(...both(/./), locale);
            // Arabic and Hebrew spell "two days" without a digit.
            const mayMiss =
              both(/integer/).includes('') ||
              (new Set(both(/compact|literal/)).size > 1 && style === 'compact');
            if (mayMiss && !trend) return;
            expect(trend, `${locale}: ${both(/./).join(' to ')}`).to.equal(b > a ? 'up' : 'down');
          },
        );
        await fc.assert(property, {
          seed: locales.indexOf(locale),
          numRuns: 40,
          endOnFailure: true,
          includeErrorInReport: true,
        });
      }
    }).timeout(90_000);
  }
});

it('is not misled by Bengali, where Intl may tell two powers of ten apart by a space', async () => {
  const trendOf = await judge();
  const { format } = new Intl.NumberFormat('bn', { notation: 'compact' });
  expect(await trendOf(format(2e7), format(1e11), 'bn')).not.to.equal('down');
  expect(await trendOf(format(1e7), format(2e7), 'bn')).to.equal('up');
});

describe('direction of what is no amount', () => {
  const MINUTE_MS = 60_000;
  const locales = ['en', 'en-GB', 'de', 'fr', 'fr-CA', 'es', 'nl', 'sv', 'ru', 'ja', 'zh', 'ko'];
  const check = (property) =>
    fc.assert(property, { seed: 1, numRuns: 300, includeErrorInReport: true });
  const minutes = fc.oneof(fc.nat(120), fc.nat(3000), fc.nat(2e6)).map((count) => count + 1);

  const styles = ['short', 'medium', 'long'].flatMap((style) => [
    { dateStyle: style },
    { timeStyle: style },
  ]);
  it('is never wrong for a later time or date', async () => {
    const trendOf = await judge();
    const start = fc.integer({ min: 2e7, max: 3e7 });
    await check(
      fc.asyncProperty(
        fc.constantFrom(...locales),
        fc.constantFrom(...styles),
        start,
        minutes,
        async (lang, style, from, step) => {
          const { format } = new Intl.DateTimeFormat(lang, { ...style, timeZone: 'UTC' });
          const texts = [from, from + step].map((time) => format(time * MINUTE_MS));
          expect(await trendOf(...texts, lang), texts.join(' to ')).to.equal(undefined);
        },
      ),
    );
  });

  it('is absent for versions', async () => {
    const trendOf = await judge();
    const parts = fc.array(fc.nat(20), { minLength: 3, maxLength: 3 });
    await check(
      fc.asyncProperty(
        fc.constantFrom('', 'v', 'Node ', 'app@'),
        parts,
        parts,
        async (prefix, ...versions) => {
          const texts = versions.map((version) => prefix + version.join('.'));
          expect(await trendOf(...texts), texts.join(' to ')).to.equal(undefined);
        },
      ),
    );
  });

  it('is right or absent for mixed units', async () => {
    const trendOf = await judge();
    const seconds = fc.oneof(
      fc.integer({ min: -200, max: 200 }),
      fc.integer({ min: -9000, max: 9000 }),
      fc.nat(3e5),
    );
    const write = (total, joiner) => {
      const size = Math.abs(total);
      const parts = { d: size / 86_400, h: (size / 3600) % 24, m: (size / 60) % 60, s: size % 60 };
      const words = Object.entries(parts).flatMap(([unit, n]) =>
        n >= 1 ? Math.floor(n) + unit : [],
      );
      return (total < 0 ? '-' : '') + (words.join(joiner) || '0s');
    };
    let found = 0;
    await check(
      fc.asyncProperty(
        seconds,
        fc.integer({ min: 1, max: 4000 }),
        fc.constantFrom(' ', ''),
        async (from, step, joiner) => {
          const texts = [from, from + step].map((total) => write(total, joiner));
          const trend = await trendOf(...texts);
          expect(trend, texts.join(' to ')).not.to.equal('down');
          if (trend) found++;
        },
      ),
    );
    expect(found).to.be.above(20);
  });
});

describe('a mark that the other text explains', () => {
  for (const [lower, higher, lang] of [
    ['999,500', '1 204,500', 'en'],
    ['999,500', '1 204', 'en'],
    ['999.500', '1,204.500', 'de'],
    ['999.5', '1.204.500', 'en'],
    ['998.5', '999,500', 'de'],
  ]) {
    it(`never has ${lower} above ${higher} under ${lang}`, async () => {
      const directionOf = await judge();
      expect(await directionOf(lower, higher, lang)).not.to.equal('down');
      expect(await directionOf(higher, lower, lang)).not.to.equal('up');
    });
  }
});

it('gives no direction beside an arrow of any kind', async () => {
  const directionOf = await judge();
  for (const arrow of '⬇⬆➘⤵⏬⏷🔻🔽📉🠗⯆˅⌄￬') {
    expect(await directionOf(`${arrow} 2%`, `${arrow} 3%`), arrow).to.equal(undefined);
  }
});
