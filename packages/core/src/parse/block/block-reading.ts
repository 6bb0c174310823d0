import type { BlockContext, BlockRule, Closer, CodeContext, Line, Opening } from "../../plugin/syntax.ts";
import type { Parent } from "../../tree/nodes.ts";
import type { Owned } from "../grammar.ts";
import { Reading } from "../reading.ts";
import type { BlockState } from "./block-state.ts";

/** What a syntax's block rules see of the parser. */
export class BlockReading extends Reading implements BlockContext, CodeContext {
  readonly #state: BlockState;
  /** The file's text with its quote prefixes blanked, by depth of quoting. */
  readonly #unquoted: string[];

  constructor(state: BlockState) {
    super(state.page, state.file);
    this.#state = state;
    this.#unquoted = [state.file.text];
  }

  get source(): string {
    const depth = this.#state.quoteDepth;
    this.#unquoted[depth] ??= this.sourceFile.text.replace(
      new RegExp(`^(?:[ \\t]*>){1,${depth}}`, "gm"),
      (prefix) => prefix.replaceAll(">", " "),
    );
    return this.#unquoted[depth];
  }

  get ancestors(): readonly Parent[] {
    return this.#state.ancestors;
  }

  peek(distance: number): Line | undefined {
    const state = this.#state;
    const line = this.sourceFile.lineOf(this.start) + distance;
    if (line < 0 || line >= state.endLine) return undefined;
    const isOutside = state.indentOf(line) < 0 && state.columnOf(line) >= 0 && !state.isEmpty(line);
    return isOutside ? undefined : state.lineAt(line);
  }

  /** As `ask`, without a closure: most lines are offered to several rules. */
  askToOpen({ syntax, rule }: Owned<BlockRule>, line: Line): Opening | undefined {
    this.start = line.start;
    try {
      return rule.open(line, this);
    } catch (error) {
      return this.failed(syntax, line.start, error);
    }
  }

  askToClose({ syntax, rule }: Owned<BlockRule>, line: Line): Closer | undefined {
    this.start = line.start;
    try {
      return rule.close?.(line, this);
    } catch (error) {
      return this.failed(syntax, line.start, error);
    }
  }

  protected locate(offset: number): number {
    return offset;
  }
}
