/**
 * Browsers upgrade only elements of the HTML namespace, while the polyfill goes by name alone. So the overlay's elements
 * have their own, and a page that defines their names gets no hold of them.
 */
export const OVERLAY_NAMESPACE = 'urn:ce-devtools:overlay';

/** This window is the picker's glass, not one of the page's frames. */
export const isOverlayFrame = (): boolean => frameElement?.parentElement?.namespaceURI === OVERLAY_NAMESPACE;
