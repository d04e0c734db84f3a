import type { JSX } from 'preact';
import type { ElementRef } from '../../model/element-ref.ts';
import { useHighlight } from '../highlight.ts';
import { selectElement } from '../selection.ts';

export interface TagProps {
  /** The custom element's name. */
  name: string;
  /** The tag of a customized built-in. */
  builtIn?: string | null;
  idAttribute?: string;
}

function Attribute({ name, value }: { name: string; value: string }): JSX.Element {
  return (
    <>
      {' '}
      <span class="syntax-attribute">{name}</span>="<span class="syntax-value">{value}</span>"
    </>
  );
}

/** `<my-card id="a">` or `<button is="my-button">`, in the browser's syntax colours. */
export function TagLabel({ name, builtIn, idAttribute }: TagProps): JSX.Element {
  return (
    <span class="mono syntax-tag ellipsis">
      {`<${builtIn || name}`}
      {builtIn && <Attribute name="is" value={name} />}
      {idAttribute && <Attribute name="id" value={idAttribute} />}
      {'>'}
    </span>
  );
}

interface ElementLinkProps extends TagProps {
  /** Null, as for an imported trace, gives the plain label. */
  element: ElementRef | null;
}

/** A tag label that outlines the element in the page on hover or focus, and selects it in Elements on a click. */
export function ElementLink({ element, ...tag }: ElementLinkProps): JSX.Element {
  const { show, hide } = useHighlight(element);
  const label = <TagLabel {...tag} />;
  if (!element) return label;
  const select = (event: Event): void => {
    event.stopPropagation();
    selectElement(element);
  };
  return (
    <button
      type="button"
      class="link"
      onClick={select}
      onPointerEnter={show}
      onPointerLeave={hide}
      onFocus={show}
      onBlur={hide}
    >
      {label}
    </button>
  );
}
