export interface HelpBlock {
  isCode: boolean;
  text: string;
}

/** The paragraphs and code blocks under a rule's heading in the manual. */
export function helpBlocks(manual: string, rule: string): HelpBlock[] {
  const heading = `\`${rule}\`\n`;
  const section = manual.split(/^#+ /m).find((each) => each.startsWith(heading)) ?? '';
  return section
    .slice(heading.length)
    .split(/^```\w*\n?/m)
    .flatMap((part, index) =>
      (index % 2 ? [part] : part.split('\n\n')).map((text) => ({ isCode: index % 2 === 1, text: text.trim() })),
    )
    .filter(({ text }) => text);
}
