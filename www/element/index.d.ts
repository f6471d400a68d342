import type { AlgorithmId, Instance, Solution } from "../api/index.js";

/** `<bin-covering>`. Each property but `instance` mirrors the attribute of its name. */
export interface BinCoveringElement extends HTMLElement {
  /** Set it to show a whole instance. Once the figure has started, it reads as the one on show. */
  instance?: Instance;
  /** `demand:revenue` or `demand:revenue:count`, with spaces between. */
  bins?: string;
  /** Sizes, with spaces between. `6x3` is three of size 6. */
  items?: string;
  /** The address of a file in any format that `parse` reads. */
  src?: string;
  mode?:
    | "figure"
    | "steps"
    | "compare"
    | "play"
    | "edit"
    | "code"
    | "online"
    | "adversary"
    | "family"
    | "proof";
  /** The program that `mode="code"` starts with. It may also stand in a `<pre>` inside the tag. */
  code?: string;
  algorithm?: AlgorithmId;
  /** What `compare` sets the algorithm against. */
  rival?: AlgorithmId;
  /** The step to open on, from 1. */
  step?: number | string;
  fill?: "smallest" | "largest";
  first?: "revenue" | "efficiency";
  seed?: number | string;
  /** The attribute `open-bins`: how many bins an online algorithm, or a reader, may have open. */
  openBins?: number | string;
  /** In `mode="adversary"`: it attacks the reader, it attacks the algorithm, or the reader does. */
  side?: "defend" | "watch" | "attack";
  /** In `mode="family"`: the size to open on, from 1 to 20. */
  size?: number | string;
  /** Without it, the figure follows the colour of the text around it. */
  theme?: "auto" | "light" | "dark" | null;
  /** The address of the full playground, or "" for no link to it. */
  playground?: string | null;

  addEventListener(
    type: "solve",
    listener: (event: CustomEvent<Solution>) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

/** The tag's attributes, as JSX writes them. */
export interface BinCoveringAttributes
  extends Omit<BinCoveringElement, keyof HTMLElement | "instance" | "openBins"> {
  "open-bins"?: number | string;
  /** An instance as JSON. React 19 also takes the object. */
  instance?: Instance | string;
}

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "bin-covering": BinCoveringAttributes & {
        onsolve?: (event: CustomEvent<Solution>) => void;
        /** What React allows on any element, such as `key`, `ref`, `style` and children. */
        [other: string]: unknown;
      };
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "bin-covering": BinCoveringElement;
  }
}
