import './sources.css';
import type { JSX } from 'preact';
import type { Located } from '../../model/sources/originals.ts';
import { describePlace, projectPath, shownPosition } from '../../model/sources/paths.ts';
import { classes } from '../ui/classes.ts';
import { EditorLink } from './editor-link.tsx';

/** A few lines of source around a place, and why they are the bundle's if they are. */
export function CodeView({ place }: { place: Located | null | undefined }): JSX.Element | null {
  if (!place || !(place.excerpt || place.original || place.problem)) return null;
  const { excerpt, problem } = place;
  const { line } = shownPosition(place);
  const path = describePlace(projectPath(place), place);
  return (
    <div class="code-view">
      <div class="code-view-bar">
        <span class="code-view-path mono ellipsis" data-tooltip={path}>
          {path}
        </span>
        {!problem && <EditorLink place={place} />}
      </div>
      {problem && <p class="code-view-remark">{problem}</p>}
      {!problem && !excerpt && <p class="code-view-remark">The source map does not hold this file’s text.</p>}
      {excerpt?.lines.map((text, index) => (
        <div key={index} class={classes('code-line mono', excerpt.line + index === line && 'current')}>
          <span class="code-line-number">{excerpt.line + index}</span>
          <code>{text}</code>
        </div>
      ))}
    </div>
  );
}
