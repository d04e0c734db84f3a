import type { ComponentChildren, JSX } from 'preact';
import type { RegistryEntry } from '../../model/registry/registry.ts';
import type { Definition } from '../../protocol/definition.ts';
import { CodeView } from '../sources/code-view.tsx';
import { showTagEvents } from '../timeline/links.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { ICONS } from '../ui/icon.tsx';
import { Notice } from '../ui/notice.tsx';
import { Toolbar, ToolbarSpacer } from '../ui/toolbar.tsx';
import { ClassName, Instances, Name, Source, timeText } from './cells.tsx';
import { classOf, packageOf, placeOf } from './entries.ts';

type Fact = [label: string, value: ComponentChildren];

const names = (list: string[], separator = ', '): ComponentChildren =>
  list.length > 0 && <code>{list.join(separator)}</code>;

function factsOf(entry: RegistryEntry, definition: Definition): Fact[] {
  return [
    ['Class', <ClassName entry={entry} />],
    [
      'Ancestors',
      names(
        classOf(entry)!.ancestors.map((name) => name || '(anonymous)'),
        ' › ',
      ),
    ],
    ['Extends', definition.extends && <code>{`<${definition.extends}>`}</code>],
    ['Library', definition.library],
    ['Package', packageOf(entry)],
    ['Registry', definition.registry],
    ['Observed attributes', names(definition.observedAttributes)],
    ['Callbacks', names(definition.callbacks)],
    ['Form-associated', definition.formAssociated ? 'yes' : 'no'],
    ['Defined at', timeText(entry, definition.definedAt)],
    ['Defined in', definition.source && <Source entry={entry} />],
    ['Elements waited', timeText(entry, entry.waited)],
  ];
}

export function EntryDetails({ entry, onClose }: { entry: RegistryEntry; onClose: () => void }): JSX.Element {
  const { definition, document } = entry;
  const facts: Fact[] = [
    ['Instances', <Instances entry={entry} />],
    ...(definition ? factsOf(entry, definition) : []),
    ['Document', document.url],
  ];
  return (
    <>
      <Toolbar label="Selected definition">
        <h2 class="registry-title">
          <Name entry={entry} />
        </h2>
        <ToolbarSpacer />
        {definition && (
          <Button variant="link" onClick={() => showTagEvents(entry.name)}>
            Show events
          </Button>
        )}
        <IconButton icon={ICONS.close} label="Close details" onClick={onClose} />
      </Toolbar>
      <div class="scroll" role="region" aria-label="Definition" tabIndex={0}>
        {definition?.error && <Notice tone="error">{definition.error}</Notice>}
        {!definition && (
          <Notice tone="warning">Elements use this name, but their registry has no definition for it.</Notice>
        )}
        <dl class="registry-facts">
          {facts.map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value || <span class="muted">–</span>}</dd>
            </div>
          ))}
        </dl>
        <div class="section-body">
          <CodeView place={placeOf(entry)} />
        </div>
      </div>
    </>
  );
}
