import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatCount } from '../../../model/format-count.ts';
import type { ElementDocs, Entry, EntryKind, Manifest } from '../../../model/manifest/manifest.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { FileChooser } from '../../ui/file-chooser.tsx';
import { ICONS } from '../../ui/icon.tsx';
import { Section } from '../../ui/section.tsx';
import { Deprecation, Fold, Heading, Name, Problem, Remark, Row } from '../rows.tsx';
import { Field, SmallForm } from '../small-form.tsx';
import { loadManifest, loadManifestFrom, siteManifests } from './manifests.ts';

const TITLES: Record<EntryKind, string> = {
  attributes: 'Attributes',
  properties: 'Properties',
  methods: 'Methods',
  events: 'Events',
  slots: 'Slots',
  parts: 'Parts',
  cssProperties: 'Custom properties',
  cssStates: 'Custom states',
};

function EntryDocs({ entry }: { entry: Entry }): JSX.Element {
  return (
    <>
      <Row wraps>
        <Name>{entry.name || '(default)'}</Name>
        <span class="mono muted">{[entry.type, entry.default && `= ${entry.default}`].filter(Boolean).join(' ')}</span>
        <Deprecation entry={entry} />
      </Row>
      {[entry.deprecated, entry.description].map((text) => text && <p class="inspector-prose">{text}</p>)}
    </>
  );
}

function Docs({ docs }: { docs: ElementDocs }): JSX.Element {
  const kinds = (Object.keys(TITLES) as EntryKind[]).filter((kind) => docs[kind].length);
  return (
    <>
      {docs.description && <p class="inspector-prose">{docs.description}</p>}
      {kinds.map((kind) => (
        <Fold key={kind} label={`${TITLES[kind]} (${docs[kind].length})`}>
          {docs[kind].map((entry) => (
            <EntryDocs key={entry.name} entry={entry} />
          ))}
        </Fold>
      ))}
    </>
  );
}

function Loaded({ manifest }: { manifest: Manifest }): JSX.Element {
  const { source, elements, skipped } = manifest;
  const manifests = siteManifests();
  const remove = (): void => void (manifests.value = manifests.value.filter((each) => each !== manifest));
  return (
    <Row wraps>
      <span class="manifest-source">
        {source}{' '}
        <span class="muted">
          {formatCount(elements.length, 'element')}
          {skipped > 0 && `, ${formatCount(skipped, 'incomplete entry', 'incomplete entries')} skipped`}
        </span>
      </span>
      <IconButton icon={ICONS.close} label={`Remove ${source}`} onClick={remove} />
    </Row>
  );
}

function Loader(): JSX.Element {
  const [problem, setProblem] = useState<string>();
  const loadFile = (file: File): void => {
    setProblem(undefined);
    loadManifest(file, file.name).catch((error: Error) => setProblem(`${file.name}: ${error.message}`));
  };
  const loadUrl = (field: (name: string) => string): Promise<void> => {
    setProblem(undefined);
    return loadManifestFrom(field('url'));
  };
  return (
    <>
      <SmallForm label="Load a manifest" submit="Load URL" onSubmit={loadUrl}>
        <FileChooser class="manifest-file" onChoose={loadFile}>
          {(open) => <Button onClick={open}>Choose file…</Button>}
        </FileChooser>
        <Field name="url" label="Manifest URL" placeholder="/custom-elements.json" />
      </SmallForm>
      <Problem text={problem} />
    </>
  );
}

export function ManifestSection({ tag, docs }: { tag: string; docs: ElementDocs | undefined }): JSX.Element {
  const manifests = siteManifests().value;
  const hint = manifests.length
    ? `No manifest of this site describes <${tag}>.`
    : 'Load a custom-elements.json to see descriptions, types and defaults. It is remembered for this site.';
  return (
    <Section id="inspector.manifest" title="Manifest" summary={docs ? docs.description : 'none'} startsClosed>
      {docs ? <Docs docs={docs} /> : <Remark>{hint}</Remark>}
      {manifests.length > 0 && <Heading>Loaded for this site</Heading>}
      {manifests.map((manifest, index) => (
        <Loaded key={index} manifest={manifest} />
      ))}
      <Loader />
    </Section>
  );
}
