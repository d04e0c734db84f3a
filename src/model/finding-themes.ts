import { SEVERITIES, THEMES } from '../protocol/rules.ts';
import { type FindingGroup, isProblem } from './findings.ts';
import { ruleOf } from './rules.ts';

export interface ThemeGroup {
  title: string;
  /** Errors and warnings. */
  problems: FindingGroup[];
  hints: FindingGroup[];
}

/** For the rules of a later release, which a trace may name. */
const NO_THEME = 'Other';

function themeOf({ rule }: FindingGroup): string {
  const theme = ruleOf(rule)?.theme;
  return theme ? THEMES[theme] : NO_THEME;
}

const gravity = ({ problems }: ThemeGroup): number => SEVERITIES.indexOf(problems[0]?.severity ?? 'info');

/** Takes findings that are sorted gravest first. The themes with the gravest come first. */
export function groupByTheme(findings: FindingGroup[]): ThemeGroup[] {
  const titles = [...Object.values(THEMES), NO_THEME];
  const groups = new Map<string, ThemeGroup>(titles.map((title) => [title, { title, problems: [], hints: [] }]));
  for (const finding of findings)
    groups.get(themeOf(finding))![isProblem(finding) ? 'problems' : 'hints'].push(finding);
  return [...groups.values()]
    .filter(({ problems, hints }) => problems.length + hints.length > 0)
    .sort((a, b) => gravity(a) - gravity(b));
}
