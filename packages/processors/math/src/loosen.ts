const RENAMED: Record<string, string> = { eqnarray: 'align', flalign: 'align', displaymath: 'equation*' };

/** Of `eqnarray`'s three columns, `align` has the last two as one. */
function joinColumns(rows: string): string {
  let [depth, column] = [0, 0];
  return rows.replace(/\\(?:begin|end)\b|\\.|[{}&]/gs, (token) => {
    if (token === '{' || token === '\\begin') depth++;
    else if (token === '}' || token === '\\end') depth--;
    else if (depth === 0 && token === '\\\\') column = 0;
    else if (depth === 0 && token === '&' && ++column === 2) return ' ';
    return token;
  });
}

/** Rewrites what MathJax lets pass as the TeX that it means. */
export function loosen(tex: string): string {
  return tex
    .replace(/(?<=\\begin\{eqnarray\*?\}).*?(?=\\end\{eqnarray|$)/gs, joinColumns)
    .replace(/(?<=\\(?:begin|end)\{)(?:eqnarray|flalign|displaymath)/g, (name) => RENAMED[name] as string)
    .replace(/(?<=\\(?:text(?:rm|bf|it|tt|sf)?|mbox)\{)[^{}$]*(?=\})/g, (text) =>
      text.replace(/\\.|[_&%^]|#(?!\d)/g, (mark) =>
        mark === '^' ? '\\textasciicircum{}' : mark.length > 1 ? mark : `\\${mark}`,
      ),
    );
}
