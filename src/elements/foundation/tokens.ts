import { css, unsafeCSS } from 'lit';

/** A role token: its default, its default in forced colours if that differs, and what it is for. */
interface RoleToken {
  readonly initial: string;
  readonly forced?: string;
  readonly description: string;
}

const color = (light: string, dark: string, forced: string, description: string): RoleToken => ({
  initial: `light-dark(${light}, ${dark})`,
  forced,
  description,
});

/** The role tokens, without their `--go-` prefix. This table also feeds the manifest. */
export const ROLE_TOKENS: Readonly<Record<string, RoleToken>> = {
  background: color('#f8f9fb', '#14161b', 'Canvas', 'The canvas behind the diagram.'),
  surface: color(
    '#ffffff',
    '#1e2128',
    'Canvas',
    'Palettes, menus, tooltips and other things that lie over the canvas.',
  ),
  border: color('#dfe2e8', '#30343e', 'CanvasText', 'The outline of an element, and dividers.'),
  hover: color('#eef0f4', '#2c303a', 'ButtonFace', 'A button or menu item under the pointer.'),
  text: color('#1b1f27', '#e9ebf0', 'CanvasText', 'Text.'),
  'text-muted': color('#5c6472', '#a0a7b5', 'CanvasText', 'Link labels, group titles and hints.'),
  'node-fill': color('#ffffff', '#242832', 'Canvas', 'The inside of a node.'),
  'node-stroke': color('#1b274a52', '#cdd7f547', 'CanvasText', 'The outline of a node.'),
  'group-fill': color('#5a6a8f12', '#a9b8e00d', 'transparent', 'The inside of a group.'),
  'group-stroke': color('#5a6a8f47', '#a9b8e033', 'CanvasText', 'The outline of a group.'),
  link: color('#7d8696', '#7f8899', 'CanvasText', 'Links and their arrowheads.'),
  grid: color('#c3c8d2', '#383d49', 'GrayText', 'The dots of the grid.'),
  accent: color('#3563e9', '#7ba0ff', 'Highlight', 'Selection, focus, handles and ports.'),
  'accent-soft': {
    initial: 'color-mix(in srgb, var(--_accent) 12%, transparent)',
    forced: 'transparent',
    description: 'The inside of the selection box and of the box in an overview.',
  },
  highlight: color('#c97a00', '#ffc14d', 'LinkText', 'The halo of a match of a search.'),
  danger: color('#c42b3a', '#ff8791', 'CanvasText', 'Errors.'),
  scrollbar: color('#1b274a40', '#cdd7f540', 'CanvasText', 'The thumbs of the scroll bars.'),
  'font-family': { initial: 'system-ui, sans-serif', description: 'The typeface of the three fonts.' },
  font: { initial: '400 14px var(--_font-family)', description: 'The font of nodes and controls.' },
  'font-strong': { initial: '600 13px var(--_font-family)', description: 'The font of titles.' },
  'font-small': { initial: '400 12px var(--_font-family)', description: 'The font of link labels and hints.' },
  radius: { initial: '10px', description: 'The corners of the elements themselves.' },
  shadow: {
    initial: '0 1px 2px #0000000f, 0 4px 14px #00000014',
    forced: 'none',
    description: 'The shadow of things that lie over the canvas.',
  },
};

function declarations(write: (name: string, token: RoleToken) => string): ReturnType<typeof unsafeCSS> {
  return unsafeCSS(
    Object.entries(ROLE_TOKENS)
      .map(([name, token]) => write(name, token))
      .join(''),
  );
}

/**
 * The styles that every element starts with. A default set on the host would hide the page's own value, so the host
 * settles each token as `--_name`, and what is inside it sees that as `--go-name` again.
 */
export const tokenStyles = css`
  :host {
    ${declarations((name, { initial }) => `--_${name}:var(--go-${name},${initial});`)}
    box-sizing: border-box;
    color: var(--_text);
    font: var(--_font);
  }
  @media (forced-colors: active) {
    :host {
      ${declarations((name, { forced }) => (forced ? `--_${name}:${forced};` : ''))}
    }
  }
  :host > * {
    ${declarations((name) => `--go-${name}:var(--_${name});`)}
  }
  :host([theme='light']) {
    color-scheme: light;
  }
  :host([theme='dark']) {
    color-scheme: dark;
  }
  :host([hidden]) {
    display: none !important;
  }
`;
