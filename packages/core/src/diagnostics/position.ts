/** A place in a file. Line and column count from 1; offset counts UTF-16 units from 0. */
export interface Point {
  line: number;
  column: number;
  offset: number;
}

export interface Position {
  start: Point;
  end: Point;
}
