/** Thai, Lao, Tibetan, Burmese, Khmer, kana and Chinese characters, which are written without spaces. */
const UNSPACED =
  /[\u0e00-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff\uf900-\ufaff\uff66-\uff9f\ud840-\ud8bf]/;
/** Node 20 takes time by the square of the text that it segments, so long runs are cut, at a stop if there is one. */
const RUN = /[^\s、。，]{1,400}[、。，]*/gu;

let segmenter: Intl.Segmenter | undefined;

/** Whether spaces are not enough to tell the words of this text apart. */
export const needsSegmenting = (text: string): boolean => UNSPACED.test(text);

/** The offset at which each word starts. Words are found by dictionary where no spaces mark them. */
export function* wordStarts(text: string): Generator<number> {
  for (const { 0: run, index: start } of text.matchAll(RUN)) {
    if (!needsSegmenting(run)) {
      yield start;
      continue;
    }
    segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
    for (const { index, isWordLike } of segmenter.segment(run)) if (isWordLike) yield start + index;
  }
}
