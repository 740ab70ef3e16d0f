import assert from 'node:assert/strict';
import { makeFolder } from '@millrace/testing';
import { built } from '@millrace/testing/site';

describe('a site with no language set', () => {
  for (const [text, tag] of [
    ['这个窑很热，我们明天开窑。', 'zh"'],
    ['この窯はとても熱いです。', 'ja"'],
    ['이 가마는 매우 뜨겁습니다.', 'ko"'],
    ['هذا الفرن ساخن للغاية', 'ar" dir="rtl"'],
    ['הכבשן חם מאוד', 'he" dir="rtl"'],
    ['The word for a kiln is 窑 in Chinese.', 'en"'],
  ]) {
    it(`gets lang="${tag} from its script`, async () => {
      const site = await built(
        makeFolder({ 'a.md': `${text}\n\n\`\`\`\nsome code in English words\n\`\`\`` }),
      );
      assert.ok(site['a/index.html'].includes(`<html lang="${tag}`));
    });
  }
});
