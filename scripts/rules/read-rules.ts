import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAst } from 'rolldown/parseAst';
import * as v from 'valibot';
import { type RuleMeta, SEVERITIES, type Theme, THEMES } from '../../src/protocol/rules.ts';

const RULES_FOLDER = 'src/page/rules';

/** The manual's index. A rule's help begins with a line that names some: `Symptoms: it throws; nothing shows`. */
export const SYMPTOMS = [
  'nothing shows',
  'content is missing or misplaced',
  'my styles do not apply',
  'its size or layout is wrong',
  'it does not update',
  'a value is missing or wrong',
  'my listener does not run',
  'something happens twice',
  'it throws',
  'a query finds nothing',
  'the form leaves it out',
  'a label, focus or a screen reader fails',
  'it goes on after its removal',
  'it is slow',
];

export interface RuleFolder {
  path: string;
  meta: RuleMeta;
  symptoms: string[];
  /** Markdown. */
  help: string;
}

/** With `core.autocrlf`, a checkout can have either line ending. */
export const readText = (path: string): string => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

/** A rule can run only in a page, so its `meta` is read from its text. */
function literalsOfMeta(file: string): Record<string, unknown> {
  const object = parseAst(readText(file), { lang: 'ts' })
    .body.flatMap((node) => (node.type === 'ExportNamedDeclaration' ? [node.declaration] : []))
    .flatMap((node) => (node?.type === 'VariableDeclaration' ? node.declarations : []))
    .find(({ id }) => id.type === 'Identifier' && id.name === 'meta')?.init;
  if (object?.type !== 'ObjectExpression') throw new Error(`${file} exports no \`meta\` object.`);
  return Object.fromEntries(
    object.properties.map((member) => {
      if (member.type !== 'Property' || member.key.type !== 'Identifier' || member.value.type !== 'Literal') {
        throw new Error(`${file}: \`meta\` may hold only plain literals.`);
      }
      return [member.key.name, member.value.value];
    }),
  );
}

function readHelp(file: string): Pick<RuleFolder, 'symptoms' | 'help'> {
  const [, line = '', help = ''] = /^Symptoms: (.*)\n\n([^]*)/.exec(readText(file)) ?? [];
  const symptoms = line.split('; ');
  if (symptoms.every((symptom) => SYMPTOMS.includes(symptom))) return { symptoms, help };
  throw new Error(`${file} must begin with "Symptoms: " and some of these: ${SYMPTOMS.join('; ')}`);
}

function readRule(theme: Theme, id: string): RuleFolder {
  const path = join(RULES_FOLDER, theme, id);
  const schema = v.strictObject({
    id: v.literal(id),
    severity: v.picklist(SEVERITIES),
    title: v.string(),
    theme: v.literal(theme),
    needsLoad: v.optional(v.boolean()),
    ofUse: v.optional(v.boolean()),
  });
  const meta = v.safeParse(schema, literalsOfMeta(join(path, 'index.ts')));
  if (!meta.success) throw new Error(`${path}: \`meta\` does not fit its folder.\n${v.summarize(meta.issues)}`);
  return { path, meta: meta.output, ...readHelp(join(path, 'help.md')) };
}

/** Every rule, by theme and then by id. Call it from the project's root. */
export function readRules(): RuleFolder[] {
  return (Object.keys(THEMES) as Theme[])
    .filter((theme) => existsSync(join(RULES_FOLDER, theme)))
    .flatMap((theme) =>
      readdirSync(join(RULES_FOLDER, theme), { withFileTypes: true })
        .flatMap((entry) => (entry.isDirectory() ? entry.name : []))
        .toSorted()
        .map((id) => readRule(theme, id)),
    );
}
