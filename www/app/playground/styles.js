import { css } from "lit";

/** Up to this width, the parts take turns on the screen. */
export const PHONE_WIDTH = 800;

/** The playground fills the screen. Its parts scroll, and the drawing takes the room that is left. */
export const playgroundStyles = css`
  :host {
    position: relative;
    flex: 1;
    min-height: 28rem;
  }
  .frame {
    position: absolute;
    inset: 0;
    display: flex;
  }
  section {
    min-width: 0;
    outline: none !important;
  }
  .result {
    display: flex;
    flex: 1;
    flex-direction: column;
    padding: 1rem 1.5rem 0;
    overflow: hidden auto;
  }
  .table,
  .side {
    flex: none;
    padding: 1rem;
    overflow: hidden auto;
  }
  .table {
    order: -1;
    width: 19rem;
    border-right: 1px solid var(--line);
  }
  .side {
    width: 20rem;
    border-left: 1px solid var(--line);
    background: var(--ground);
  }
  .plain-words > .side {
    order: -2;
    width: 22rem;
    border-right: 1px solid var(--line);
    border-left: 0;
  }
  bincover-title-bar {
    flex: none;
    min-height: 2.25rem;
  }
  .table-toggle {
    margin-left: auto;
  }
  .stage,
  .foot {
    outline: none !important;
  }
  .stage {
    --window: 9rem;
    --drawing-type: 1rem;
    --side: 17rem;
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
  }
  .stage > :is(bincover-drawing, bincover-compare, bincover-play, bincover-predict, bincover-game) {
    flex: 1 0 auto;
  }
  .stage > :is(bincover-compare, bincover-play, bincover-predict, bincover-hunt, bincover-game) {
    padding-block: 0.5rem;
  }
  .stage > :is(bincover-compare, bincover-game),
  .large .stage,
  .with-table .stage {
    --drawing-type: 0.875rem;
  }
  bincover-finder {
    margin-block: 0.25rem 0.5rem;
  }
  .list-toggle[aria-expanded="true"],
  .by-hand[aria-pressed="true"] {
    background: var(--accent-wash);
  }
  /* An answer that arrives within the delay replaces the old one without a flicker. */
  :is(.pending, .stale):not(.answer) {
    opacity: 0.4;
    transition: opacity 0s 0.1s;
  }
  @media (min-width: ${PHONE_WIDTH + 1}px) and (max-width: 1150px) {
    .result {
      padding-inline: 1rem;
    }
    .table,
    .side {
      width: 17rem;
      padding-inline: 0.5rem;
    }
    .notice.calm {
      font-size: 0.875rem;
    }
  }
  /* There is no room for three columns, so the table goes under the algorithms. */
  @media (min-width: ${PHONE_WIDTH + 1}px) and (max-width: 999px) {
    .frame.with-table {
      display: grid;
      grid-template:
        "result side" minmax(0, 1fr) "result table" minmax(0, 1fr) / minmax(0, 1fr)
        19rem;
    }
    .with-table > .result {
      grid-area: result;
    }
    .frame.with-table > :is(.side, .table) {
      width: auto;
      border: 0;
      border-left: 1px solid var(--line);
    }
    .with-table > .side {
      grid-area: side;
    }
    .with-table > .table {
      grid-area: table;
    }
  }
  /* A phone on its side */
  @media (min-width: ${PHONE_WIDTH + 1}px) and (max-height: 500px) {
    :host {
      min-height: 19rem;
    }
    .result {
      padding-top: 0;
    }
    .notice.calm {
      display: none;
    }
    .stage {
      --drawing-type: 0.875rem;
    }
    .foot,
    .foot.steps {
      height: 5.5rem;
      min-height: 0;
      margin: 0;
      padding-block: 0;
    }
  }

  /* On a phone, the drawing stays above whatever changes it. */
  @media (max-width: ${PHONE_WIDTH}px) {
    :host {
      min-height: 19rem;
    }
  }
  .phone {
    flex-direction: column;
    overflow: hidden auto;
  }
  .phone .result {
    flex: 1 0 auto;
    padding: 0 0.5rem;
    overflow: visible;
  }
  .phone .stage {
    --window: 7.5rem;
    --drawing-type: 0.875rem;
    --details: none;
  }
  .phone > :is(.table, .side) {
    flex: 1;
    order: 0;
    width: auto;
    padding: 0.5rem;
    border: 0;
    border-top: 1px solid var(--line);
  }
  .phone .stage > :is(bincover-compare, bincover-game) {
    --window: 15rem;
  }
  .phone .notice.calm {
    margin-top: -0.5rem;
  }
  .phone.at-work .notice.calm {
    display: none;
  }
  .phone bincover-title-bar {
    position: relative;
    height: 2.75rem;
  }
  .phone bincover-own-numbers,
  .phone .leave {
    margin-left: auto;
  }
  .phone.picture > .side,
  .phone.edit > .side,
  .phone.list :is(.stage, .notice.calm) {
    display: none;
  }
  .phone:is(.edit, .algorithms) > .result {
    flex: none;
    height: max(50%, 10.25rem);
  }
  .phone:is(.edit, .algorithms) :is(.actions, .notice.calm, bincover-finder, .pins) {
    display: none;
  }
  .phone:is(.edit, .algorithms) .foot {
    min-height: 0;
  }
  .phone:is(.edit, .algorithms) .stage {
    --window: 4rem;
  }
  .phone.list > .result {
    flex: none;
  }
  .phone.at-work > .result {
    flex: none;
    min-height: 100%;
  }
  .phone.at-work > .side {
    display: flex;
    flex: none;
    overflow: visible;
  }
  .lit-line {
    display: flex;
    align-items: center;
    height: 3.5rem;
    font-size: 0.8125rem;
    line-height: 1.2;
  }
  .lit-line span {
    width: 100%;
    padding: 0.25rem 0.5rem;
    border-radius: 8px;
    background: var(--note-wash);
    box-shadow: inset 3px 0 var(--ink);
  }
  .tabs {
    position: sticky;
    bottom: 0;
    display: flex;
    flex: none;
    height: 2.75rem;
    border-top: 1px solid var(--line);
    background: var(--panel);
  }
  .tabs button.plain {
    flex: 1;
    min-height: 0;
    border-radius: 0;
    color: var(--muted);
  }
  .tabs button[aria-pressed="true"] {
    color: var(--accent);
    font-weight: 700;
    box-shadow: inset 0 2px var(--accent);
  }
  /* The keyboard has taken most of the screen. */
  @media (max-height: 420px) {
    .phone.edit bincover-title-bar {
      display: none;
    }
  }

  @media print {
    :host {
      min-height: 0;
    }
    .frame {
      position: static;
      display: block;
    }
    .table,
    .tabs {
      display: none;
    }
    .side {
      width: auto;
      border: 0;
      background: none;
      overflow: visible;
    }
    .printing > .result {
      display: none;
    }
    .printing > .side {
      max-width: 32rem;
    }
  }
`;
