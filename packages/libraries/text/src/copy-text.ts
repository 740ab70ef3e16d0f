/** V8 keeps a whole string alive for the sake of a slice of it. What outlives a page's text is copied out. */
export function copyText(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}
