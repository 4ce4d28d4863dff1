import type { Highlight } from '../editor/base.ts';
import type { Span } from '../state/project.ts';

/** What a view that lists places can ask of the editor. */
export interface Pointer {
  point(target: (Span & Highlight) | undefined): void;
  goTo(target: Span): void;
}

/** Handlers for a button that stands for a call in the source. */
export function pointsAt(pointer: Pointer, site: Span | undefined): Partial<HTMLButtonElement> {
  if (!site) return {};
  const show = () => pointer.point({ ...site, kind: 'computed' });
  const hide = () => pointer.point(undefined);
  return { onmouseenter: show, onfocus: show, onmouseleave: hide, onblur: hide, onclick: () => pointer.goTo(site) };
}
