/** The words that are drawn into a page's content. A renderer takes them from here, without any translation. */
export const CONTENT_WORDS = {
  callout_note: "Note",
  callout_info: "Info",
  callout_tip: "Tip",
  callout_important: "Important",
  callout_warning: "Warning",
  callout_caution: "Caution",
  callout_danger: "Danger",
  callout_success: "Success",
  callout_question: "Question",
  callout_example: "Example",
  callout_quote: "Quote",
  callout_abstract: "Abstract",
  callout_todo: "Todo",
  callout_bug: "Bug",
  callout_failure: "Failure",

  code: "Code",
  copy: "Copy",
  show_hidden_lines: "Show hidden lines",
  terminal: "Terminal",
  demo_preview: "Preview",
  demo_source: "Source",
  details: "More details",
  speaker_notes: "Speaker notes",
  tab: "Tab {number}",
  table_of_contents: "Table of contents",
  heading_link: "Link to {title}",
  footnotes: "Footnotes",
  footnote_back: "Back to reference {number}",
  annotation: "Note {number}",
  task_done: "Done",
  task_open: "To do",
  field_default: "default:",
  field_required: "required",
  field_deprecated: "deprecated",
  video: "Video",
  video_from: "Play the video from {time}",
  embedded_page: "Page from {host}",
  step: "Step",
  step_number: "Step {number}",
  checkpoint: "Checkpoint",
  guide_difficulty: "Difficulty",
  guide_time: "Time",
  guide_tags: "Tags",
  guide_prerequisites: "Prerequisites",
};

export type WordValues = Record<string, string | number>;

/** Gives one of the content's words as text, with `values` in place of the names in braces. */
export type ContentWords = (key: keyof typeof CONTENT_WORDS, values?: WordValues) => string;

/** A word with `values` in place of the names in braces. */
export function filledIn(word: string, values?: WordValues): string {
  if (!values) return word;
  return word.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}
