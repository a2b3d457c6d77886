/** A mistake: its name, some of the sample, and what is typed in its place. */
export type Mistake = [name: string, right: string, typed: string];

export interface Mistakes {
  sample: string;
  /** The first fix gives the sample's problem. */
  mended: Mistake[];
  /** One of several fixes gives it. */
  ambiguous?: Mistake[];
  /** Any fix would be a guess. */
  hopeless: Mistake[];
}
