import { expect } from '@open-wc/testing';
import * as go from '../../src/core.js';
import { box, openEditor, problems, rim } from './editor.js';

class Recorder extends go.Tool {
  readonly calls: string[] = [];

  constructor() {
    super();
    for (const name of [
      'doStart',
      'doActivate',
      'doMouseDown',
      'doMouseUp',
      'doCancel',
      'doDeactivate',
      'doStop',
    ] as const) {
      this[name] = () => {
        this.calls.push(name.slice(2));
        go.Tool.prototype[name].call(this);
      };
    }
  }
}

function fail(): never {
  throw new Error('Boom');
}

describe("a program's own tool", () => {
  it('runs mode-less', async () => {
    const { diagram, user } = await openEditor();
    const tool = new Recorder();
    diagram.toolManager.mouseDownTools.insertAt(0, tool);
    await user.clicks([200, 300]);
    expect(tool.calls).to.eql(['Start', 'Activate', 'MouseDown', 'MouseUp', 'Deactivate', 'Stop']);
  });

  it('runs as the current tool, until Escape', async () => {
    const { diagram, user } = await openEditor();
    const tool = (diagram.currentTool = new Recorder());
    await user.grabs([200, 300]);
    await user.presses('Escape');
    expect(tool.calls).to.eql(['Start', 'MouseDown', 'Activate', 'Cancel', 'Deactivate', 'Stop']);
  });

  it('may be a ToolManager, which gets the standard tools and the input', async () => {
    const toolManager = new go.ToolManager();
    const { diagram, user, a, selected } = await openEditor({ toolManager });
    await user.clicks(a);
    expect([diagram.currentTool === toolManager, selected()]).to.eql([true, ['a']]);
  });

  it('learns which element of the page it is released over', async () => {
    const { diagram, user } = await openEditor();
    const bin = box('left:650px;width:100px;height:100px');
    let target: EventTarget | null = null;
    diagram.currentTool = new go.Tool({ doMouseUp: () => void (target = diagram.lastInput.event!.target) });
    await user.drags([200, 300], [700, 50]);
    expect(target === bin).to.equal(true);
  });

  it('can start a standard one', async () => {
    const { diagram, user, a, c, links } = await openEditor();
    const tool = diagram.toolManager.linkingTool;
    tool.startObject = a.port;
    diagram.currentTool = tool;
    tool.doActivate();
    await user.clicks(c);
    expect(links()).to.eql(['a>b', 'a>c']);
  });
});

describe('a fault in the middle of a gesture', () => {
  type Editor = Awaited<ReturnType<typeof openEditor>>;
  const faults: Record<string, (editor: Editor) => Promise<void>> = {
    'a click handler with a transaction open': ({ diagram, user, a }) => {
      a.click = () => {
        diagram.startTransaction();
        diagram.model.set(a.data, 'text', 'Half');
        fail();
      };
      return user.clicks(a);
    },
    'a drop handler': ({ user, a, c }) => user.drags(a, c.set({ mouseDrop: fail })),
    'an enter handler': ({ user, c }) => user.movesTo(c.set({ mouseEnter: fail })),
    'a dragComputation': ({ user, a }) => user.dragsBy(a.set({ dragComputation: fail }), 0, 50),
    'a link validator': ({ user, a, c }) => user.drags(rim(a), c.set({ linkValidation: fail })),
    'a text validator': async ({ diagram, user, a }) => {
      diagram.toolManager.textEditingTool.textValidation = fail;
      await user.clicks(a);
      for (const key of ['F2', 'x', 'Tab']) await user.presses(key);
    },
    'a tool that cannot even stop': ({ diagram, user }) => {
      const doMouseDown = (): void => void (diagram.startTransaction() && fail());
      diagram.currentTool = new go.Tool({ doMouseDown, doCancel: fail, doStop: fail });
      return user.clicks([200, 300]);
    },
  };

  for (const [name, provoke] of Object.entries(faults)) {
    it(`in ${name} is reported, and the next edit works`, async () => {
      const editor = await openEditor();
      await provoke(editor);
      expect(problems.splice(0).at(-1)).to.contain('Boom');
      editor.expectUntouched();
      await editor.user.dragsBy(editor.b, 0, 50);
      expect(editor.steps()).to.eql(['Move']);
    });
  }
});
