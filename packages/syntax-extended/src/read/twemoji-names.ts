import emojiNames from "./emoji-names.cts";

/** Twemoji's names that are neither GitHub's nor Unicode's, each with GitHub's. */
const OTHER_NAMES = new Map([
  ["slight_smile", "slightly_smiling_face"],
  ["slight_frown", "slightly_frowning_face"],
  ["upside_down", "upside_down_face"],
  ["rolling_eyes", "roll_eyes"],
  ["nerd", "nerd_face"],
  ["hugging", "hugs"],
  ["cowboy", "cowboy_hat_face"],
  ["tools", "hammer_and_wrench"],
  ["map", "world_map"],
  ["desktop", "desktop_computer"],
  ["dividers", "card_index_dividers"],
  ["card_box", "card_file_box"],
  ["notepad_spiral", "spiral_notepad"],
  ["calendar_spiral", "spiral_calendar"],
  ["frame_photo", "framed_picture"],
  ["key2", "old_key"],
  ["scales", "balance_scale"],
  ["robot_face", "robot"],
  ["face_palm", "facepalm"],
  ["thumbup", "+1"],
  ["thumbdown", "-1"],
  ["flame", "fire"],
  ["atom", "atom_symbol"],
  ["clock", "mantelpiece_clock"],
  ["medal", "medal_sports"],
  ["spy", "detective"],
  ["timer", "timer_clock"],
  ["first_place", "1st_place_medal"],
  ["second_place", "2nd_place_medal"],
  ["third_place", "3rd_place_medal"],
  ["fingers_crossed", "crossed_fingers"],
  ["octagonal_sign", "stop_sign"],
  ["construction_site", "building_construction"],
]);

const FLAG = /^flag_([a-z]{2})$/;
const TONE = /^(.+)_tone([1-5])$/;
const REGIONAL_A = 0x1f1e6;
const LIGHTEST_TONE = 0x1f3fb;

let byDescription: Map<string, string> | undefined;

/** The emoji for a name in the index that MkDocs uses: GitHub's, Unicode's, `flag_de` or `wave_tone2`. */
export function twemojiNamed(name: string): string | undefined {
  const country = FLAG.exec(name)?.[1];
  if (country)
    return String.fromCodePoint(...[...country].map((letter) => REGIONAL_A + parseInt(letter, 36) - 10));

  const { nameToEmoji, gemoji } = emojiNames();
  byDescription ??= new Map(
    gemoji.map(({ description, emoji }) => [description.toLowerCase().replace(/\W+/g, "_"), emoji]),
  );
  const [, base = name, tone] = TONE.exec(name) ?? [];
  const known = OTHER_NAMES.get(base) ?? base;
  const emoji = Object.hasOwn(nameToEmoji, known) ? nameToEmoji[known] : byDescription.get(known);
  if (!emoji || !tone) return emoji;
  return emoji.replace(/^(.)\uFE0F?/u, `$1${String.fromCodePoint(LIGHTEST_TONE + Number(tone) - 1)}`);
}
