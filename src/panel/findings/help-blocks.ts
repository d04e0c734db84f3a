export interface HelpBlock {
  isCode: boolean;
  text: string;
}

/** The paragraphs and code blocks of a rule's help. */
export function helpBlocks(markdown: string): HelpBlock[] {
  return markdown
    .split(/^```\w*\n?/m)
    .flatMap((part, index) =>
      (index % 2 ? [part] : part.split('\n\n')).map((text) => ({ isCode: index % 2 === 1, text: text.trim() })),
    )
    .filter(({ text }) => text);
}
