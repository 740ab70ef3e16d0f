import assert from 'node:assert/strict';
import { toSiteSettings } from '@millrace/contract';

describe('site settings', () => {
  it('reads the name of a locale as a language tag, and leaves other text alone', () => {
    const tags = {
      en_US: 'en-US',
      'EN-us': 'en-US',
      'en_US.UTF-8': 'en-US',
      'de_DE@euro': 'de-DE',
      zh_hant_tw: 'zh-Hant-TW',
      es_419: 'es-419',
      'de-CH-1996': 'de-CH-1996',
      'th-TH-u-nu-thai': 'th-TH-u-nu-thai',
      English: 'English',
    };
    for (const [language, tag] of Object.entries(tags))
      assert.equal(toSiteSettings({ language }).language, tag);
  });

  it('reads future as true or false, and leaves it unset when it is not given', () => {
    const read = (future) => toSiteSettings({ future }).future;
    assert.deepEqual([true, 'true', 'Yes'].map(read), [true, true, true]);
    assert.deepEqual([false, 'FALSE', 'no'].map(read), [false, false, false]);
    for (const given of [{}, { future: null }]) assert.ok(!('future' in toSiteSettings(given)));
  });

  it('refuses any other future, at its line', () => {
    for (const future of ['later', 2031, ['no']]) {
      assert.throws(
        () => toSiteSettings({ future }, () => ({ file: 'ssg.yaml', line: 3 })),
        /ssg\.yaml:3.*site\.future is neither true nor false/,
      );
    }
  });
});
