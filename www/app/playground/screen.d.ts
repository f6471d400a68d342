// What each part of the playground is drawn from, and how it asks for a change.

import type { Client } from "../../api/client.js";
import type { Algorithm, Fault } from "../../api/internal.js";
import type { Board } from "../../state/board.js";
import type { View } from "../../state/packing.js";
import type { Session } from "../../state/session.js";
import type { ShownAnswer } from "../../state/shown-answer.js";
import type { Tracer } from "../../state/tracer.js";
import type { Workspace } from "../../state/workspace.js";
import type { AnswerController } from "../answer/controller.js";

/** What is open on the page. It is no part of the user's work, so it is not saved. */
export interface Unfolded {
  /** On a phone, the part that is on show. */
  tab?: "picture" | "edit" | "list" | "algorithms";
  /** Whether the table is open, where that is not left to the view and the instance's size. */
  table?: boolean;
  /** Whether someone with a list of their own has asked for the algorithms. */
  algorithms?: boolean;
  why?: boolean;
  options?: boolean;
  order?: boolean;
  progress?: boolean;
  stepList?: boolean;
  random?: boolean;
  /** The bin whose rules are open in a dialog. */
  rulesOf?: number;
  /** Whether the list alone is being printed. */
  printing?: boolean;
}

export interface Screen {
  client: Client;
  workspace: Workspace;
  session: Session;
  answers: AnswerController;
  tracer: Tracer;

  view: View;
  algorithm: Algorithm;
  board: Board | undefined;
  error: Fault | undefined;
  shown: ShownAnswer;
  /** Whether what is drawn is behind the draft: for a moment, or until an error is mended. */
  freshness: "" | "pending" | "stale";
  /** The view's mode, or "steps". Without bins, the page first asks for a "demand". */
  activity: string;
  /** The index of the step on show. */
  position: number | undefined;
  isPhone: boolean;
  /** Whether it is a person's own list, in their words and with no algorithm. */
  isPlain: boolean;
  hasTable: boolean;
  /** Whether the user's own code stands beside the stage. */
  hasEditor: boolean;
  /** Whether the numbers are changed in the drawing itself. */
  hasFields: boolean;
  unfolded: Unfolded;

  unfold(changes: Unfolded): void;
  /** What is on show for a selector, once the page has been drawn again. */
  find(selector: string): Promise<Element | null>;
  /** The same, and gives it the keyboard. */
  focus(selector: string): Promise<Element | null>;
  /** Solves the draft again. */
  retry(): void;
  forgetUnsent(...fields: string[]): void;
  /** Says which lines of a typed list were taken for totals, and what was guessed in a table. */
  remark(remarks: { leftOut: string[]; notes?: string[] }): void;
}
