import { existsSync, openAsBlob } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import * as v from 'valibot';
import { decodeText } from '../model/decode-text.ts';
import type { Manifest } from '../model/manifest/manifest.ts';
import { MOST_MANIFEST_BYTES, readManifest } from '../model/manifest/read-manifest.ts';
import { reasonOf } from '../report/text.ts';

const names = v.fallback(v.record(v.string(), v.unknown()), {});
const packageSchema = v.object({
  customElements: v.fallback(v.string(), ''),
  dependencies: names,
  devDependencies: names,
  peerDependencies: names,
});
type Package = v.InferOutput<typeof packageSchema>;

/** Where packages that do not name their manifest tend to have it. */
const USUAL_FILES = ['custom-elements.json', 'dist/custom-elements.json'];

/** The nearest folder that has `path/package.json`, with `path`. */
function findUp(folder: string, path: string): string | undefined {
  if (existsSync(join(folder, path, 'package.json'))) return join(folder, path);
  return dirname(folder) === folder ? undefined : findUp(dirname(folder), path);
}

async function readPackage(folder: string): Promise<Package> {
  const text = await decodeText(await openAsBlob(join(folder, 'package.json')), { maxBytes: MOST_MANIFEST_BYTES });
  return v.parse(packageSchema, JSON.parse(text));
}

async function manifestOf(folder: string, name: string): Promise<Manifest | undefined> {
  const { customElements } = await readPackage(folder);
  const read = async (path: string): Promise<Manifest> => readManifest(await openAsBlob(path), name);
  if (!customElements) {
    const usual = USUAL_FILES.map((file) => join(folder, file)).find(existsSync);
    // It may be in an older format, and the package has promised nothing.
    return usual ? read(usual).catch(() => undefined) : undefined;
  }
  const path = resolve(folder, customElements);
  if (!path.startsWith(folder + sep)) throw new Error('it lies outside the package');
  if (!existsSync(path)) throw new Error(`there is no ${customElements}`);
  return read(path);
}

/** The Custom Elements Manifests of the project around `root`, and of its direct dependencies. */
export async function projectManifests(root: string, warn: (message: string) => void): Promise<Manifest[]> {
  const project = findUp(resolve(root), '');
  if (!project) return [];
  const own = await readPackage(project).catch(() => undefined);
  const dependencies = Object.keys({ ...own?.dependencies, ...own?.devDependencies, ...own?.peerDependencies });
  const folders = dependencies.map((name) => [name, findUp(project, join('node_modules', name))] as const);
  const manifests: Manifest[] = [];
  for (const [name, folder] of [['this project', project] as const, ...folders]) {
    try {
      const manifest = folder && (await manifestOf(folder, name));
      if (manifest) manifests.push(manifest);
    } catch (error) {
      warn(`The manifest of ${name} was not read: ${reasonOf(error)}`);
    }
  }
  return manifests;
}
