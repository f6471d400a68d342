import { css } from "lit";
import { darkColours, lightColours } from "../components/common/theme.js";

/**
 * The frame keeps the page's styles out. It is as tall before the figure starts as after: the drawing
 * has a fixed height, and `--rest` is room for everything else in each mode.
 */
export const elementStyles = css`
  :host {
    display: grid;
    grid-template: 0 auto / minmax(0, 1fr);
    min-width: 0;
    max-width: 100%;
    break-inside: avoid;
  }
  :host([hidden]) {
    display: none;
  }
  /* It hears the page's text change colour. It also sets the width where the page leaves that to
     the content, as in a flex row or a table's cell. */
  .probe {
    width: calc(var(--bincover-font-size, 14px) * 50);
    max-width: 100%;
    height: 0;
    transition: color 1ms;
  }
  .outer {
    all: initial;
    display: block;
    container-type: inline-size;
    direction: ltr;
    /* Without this property, the font is the page's. */
    font-family: var(--bincover-font);
    font-size: var(--bincover-font-size, 14px);
    line-height: 1.4;
    visibility: inherit;
    pointer-events: inherit;
    color-scheme: light;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }
  .frame {
    ${lightColours}
    --rem: calc(var(--bincover-font-size, 14px) * 8 / 7);
    --details: initial;
    --name: initial;
    --count: initial;
    --demand: initial;
    --revenue: initial;
    --side: initial;
    --drawing: 17rem;
    --window: var(--bincover-drawing-height, var(--drawing));
    --rest: 7.5rem;
    --panels: 0px;
    --editor: calc(var(--window) + var(--rest) - 1rem);
    display: flex;
    flex-direction: column;
    min-height: calc(var(--window) + var(--rest) + 1.3rem);
    padding: 0.75rem 0.75rem 0.375rem;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--panel);
    color: var(--ink);
  }
  @media screen {
    .outer.dark {
      color-scheme: dark;
    }
    .dark .frame {
      ${darkColours}
    }
  }
  .many {
    --drawing: 25rem;
  }
  .two-panels {
    --panels: 5rem;
  }
  .steps {
    --rest: calc(17.5rem + var(--panels));
  }
  .compare {
    --rest: 10rem;
  }
  .play {
    --rest: 10.5rem;
  }
  .edit,
  .code {
    --rest: 17rem;
  }
  .online {
    --rest: 10.5rem;
  }
  .adversary {
    --rest: 18rem;
  }
  .family {
    --rest: 15.5rem;
  }
  .proof {
    --rest: 20rem;
  }
  @container (width < 45.9em) {
    .steps {
      --rest: calc(18.5rem + var(--panels));
    }
    .code {
      --rest: 44rem;
    }
    .adversary {
      --rest: 24rem;
    }
    .edit {
      --rest: 47rem;
      --editor: 30rem;
    }
  }
  @container (width < 47.6em) {
    .compare {
      --rest: calc(var(--window) + 18rem);
    }
  }
  @container (width < 43em) {
    .figure {
      --rest: 9.5rem;
    }
    .steps {
      --rest: calc(22rem + var(--panels));
    }
    .compare {
      --rest: calc(var(--window) + 21rem);
    }
    .play {
      --rest: 14rem;
    }
    .online {
      --rest: 11.5rem;
    }
    .family {
      --rest: 21rem;
    }
    .edit {
      --rest: 49rem;
    }
  }
  @container (width < 32em) {
    .several {
      --drawing: 24rem;
    }
    .figure {
      --rest: 10.5rem;
    }
    .steps {
      --rest: calc(28rem + var(--panels));
    }
    .compare {
      --rest: calc(var(--window) + 24rem);
    }
    .play,
    .online {
      --rest: 16.5rem;
    }
    .adversary {
      --rest: 33rem;
    }
    .family {
      --rest: 27rem;
    }
    .code {
      --rest: 47.5rem;
    }
    .proof {
      --rest: 33rem;
    }
    .edit {
      --rest: 52rem;
    }
  }
  p {
    margin: 0;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  .fault {
    padding: 0.5rem 0.5rem;
    border-radius: 8px;
    background: var(--bad-wash);
    color: var(--bad);
  }
  .waiting,
  .warning {
    color: var(--muted);
  }
  a {
    align-self: end;
    margin-top: auto;
    color: var(--accent);
    font-size: 0.8125rem;
  }
  @media print {
    .frame {
      min-height: 0;
    }
    a {
      display: none;
    }
  }
`;
