/** A unit to repeat, or fixed texts and units by turns. In a unit, `№` stands for a running number. */
export type Shape = string | string[];

/** What is hardest on one notation. None of the first five kinds may be left out. */
export interface Notation {
  /** The syntaxes that read it. */
  syntaxes: string[];
  /** One in which their precautions are off. */
  dialect: string;
  openers: Shape[];
  closers: Shape[];
  brackets: Shape[];
  attributes: Shape[];
  longLines: Shape[];
  /** Well-formed uses, by the thousand. */
  crowds?: Shape[];
  /** Two things that grow together, so that work for each pair of them would show. */
  pairs?: Shape[];
}
