import { type Post, type Posts, slugOf, toPost } from './posts.ts';
import { block, paragraph, phrase } from './prose.ts';
import { Random } from './random.ts';

/** Posts of 3 to 9 KB. A third of them link to others. */
export function seededPosts(count: number): Posts {
  const at = (index: number): Post => {
    const random = new Random(index);
    const size = random.between(2500, 8200);
    let body = paragraph(random);
    while (body.length < size) {
      body += `\n\n${random.fraction() < 0.7 ? '##' : '###'} ${phrase(random, 2, 6)}`;
      for (const text of random.several(1, 4, () => block(random))) {
        if (body.length < size + 300) body += `\n\n${text}`;
      }
    }
    if (random.fraction() < 1 / 3) {
      const link = (): string => `[${phrase(random, 2, 4)}](/posts/${slugOf(random.between(0, count - 1))}/)`;
      body += `\n\nSee also ${random.several(1, 3, link).join(' and ')}.`;
    }
    return toPost(index, { title: phrase(random, 3, 8), body });
  };
  return { count, at };
}
