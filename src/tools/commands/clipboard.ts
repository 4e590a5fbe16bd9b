/** The clipboard that all diagrams of a page share, and its passage through that of the system. */
import { guarded } from '../../diagnostics/problems.js';
import type { Diagram } from '../../diagram/diagram.js';
import { Point } from '../../geometry/point.js';
import { Model } from '../../model/model.js';
import type { ObjectData } from '../../model/types.js';
import { isGroup, isLink, isNode } from '../../objects/roles.js';
import { Group } from '../../parts/group.js';
import { Link } from '../../parts/link/link.js';
import { Node } from '../../parts/node.js';
import type { Part } from '../../parts/part.js';
import { keptRoutes } from '../editing/copy-parts.js';

/** A part as the system's clipboard holds it. It refers to others by their index. */
interface Entry {
  kind: 'node' | 'group' | 'link';
  data: ObjectData;
  /** Its location, or its route. */
  place: number[][];
  group?: number;
  from?: number;
  to?: number;
  labelOf?: number;
}

const MARK = 'graphObjectsClipboard';

export const clipboard = {
  /** Copies, which are in no diagram. */
  parts: [] as Part[],
  dataFormat: '',
  /** How often they have been pasted. */
  pastes: 0,
  /** What the system's clipboard was last given, or gave. */
  text: '',
};

function toText(): string {
  const parts = clipboard.parts.filter(({ data }) => typeof data === 'object' && data !== null);
  const indexes = new Map<Part | null, number>(parts.map((part, index) => [part, index]));
  const entries = parts.map((part): Entry => {
    const points = isLink(part) ? (keptRoutes.get(part) ?? []) : [part.location];
    const shared = { data: part.data, place: points.filter((each) => each.isReal()).map(({ x, y }) => [x, y]) };
    if (isLink(part))
      return { ...shared, kind: 'link', from: indexes.get(part.fromNode), to: indexes.get(part.toNode) };
    const labelOf = isNode(part) ? indexes.get(part.labeledLink) : undefined;
    return { ...shared, kind: isGroup(part) ? 'group' : 'node', group: indexes.get(part.containingGroup), labelOf };
  });
  // As a model's JSON, values such as Points and Dates keep their classes.
  return new Model({ dataFormat: clipboard.dataFormat, modelData: { [MARK]: entries } }).toJson();
}

/** Bare parts that stand for the entries. Pasting needs no more than their data, places and relationships. */
function toParts(entries: Entry[]): Part[] {
  const parts = entries.map(({ kind, data, place }) => {
    if (typeof data !== 'object' || !data || !Array.isArray(place))
      throw new TypeError('One lacks its data or its place.');
    const points = place.map(([x, y]) => new Point(Number(x), Number(y)));
    const part: Part = kind === 'link' ? new Link() : kind === 'group' ? new Group() : new Node();
    part.data = data;
    if (kind === 'link' && points.length > 1) keptRoutes.set(part, points);
    else if (kind !== 'link' && points.length === 1) part.location = points[0];
    return part;
  });
  const at = <T extends Part>(index: number | undefined): T | null => (parts[Number(index ?? -1)] as T) ?? null;
  entries.forEach(({ group, from, to, labelOf }, index) => {
    const part = parts[index];
    if (isLink(part)) part.set({ fromNode: at<Node>(from), toNode: at<Node>(to) });
    else (part as Node).set({ containingGroup: at<Group>(group), labeledLink: at<Link>(labelOf) });
  });
  return parts;
}

/** Puts the clipboard on that of the system. Browsers allow it, with no prompt, during a user's action. */
export function writeToSystem(diagram: Diagram): void {
  const page = diagram.div?.ownerDocument;
  if (!page || page.defaultView?.navigator.userActivation?.isActive === false) return;
  const text = guarded(diagram, "Copying to the system's clipboard", toText);
  if (!text) return;
  const write = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  clipboard.text = text;
  // Unlike the Clipboard API, this also works in pages and frames that are not secure contexts.
  page.addEventListener('copy', write, true);
  const isWritten = page.execCommand('copy');
  page.removeEventListener('copy', write, true);
  // If that is refused too, the parts can still be pasted within this page.
  if (!isWritten) navigator.clipboard?.writeText(text).catch(() => undefined);
}

/** Takes in pasted text, if it holds parts that were copied in another page. */
export function readFromSystem(diagram: Diagram, pasted: string): void {
  const text = pasted.replaceAll('\r\n', '\n');
  if (text === clipboard.text || !text.startsWith('{') || !text.includes(`"${MARK}"`)) return;
  // If they turn out to be damaged, older parts must not be pasted in their place.
  Object.assign(clipboard, { parts: [], text: '' });
  guarded(diagram, 'Reading the pasted parts', () => {
    const { dataFormat, modelData } = Model.fromJson(text);
    Object.assign(clipboard, { parts: toParts(modelData[MARK]), dataFormat, pastes: 0, text });
  });
}
