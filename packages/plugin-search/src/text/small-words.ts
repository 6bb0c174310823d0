import { wordsOf } from "./words.ts";

/** Model-translated. Words that hold a question together, and say nothing of its subject. */
const SMALL_WORDS: Record<string, string> = {
  en: `a an the and or of to in on at by for from with as into is are was be been it its this that these those
    i me my we our you your do does did can could should would will how what which where when why there s t`,
  de: "der die das den dem ein eine einen und oder von zu in im mit für auf ist sind ich man wie was kann wo",
  es: "el la los las un una y o de del a al en con por para es son se mi cómo qué puedo dónde",
  fr: "le la les l un une des et ou de du d à au en dans avec pour est sont je mon comment que qu ce puis",
  it: "il lo la i gli le l un una e o di del a in con per è sono si come che cosa posso",
  nl: "de het een en of van te in met voor op is zijn ik hoe wat kan waar",
  pt: "o a os as um uma e ou de do da em no na com por para é são eu meu como que posso onde",
  ru: "и или в во на с со к по из для о я мне как что где это можно ли",
  zh: "如何 怎么 怎样 什么 怎麼 什麼 的",
  ja: "には する とは です ます の を は",
};

const known = new Map<string, Set<string>>();

export const languageOf = (tag = "en"): string => tag.toLowerCase().split("-")[0] ?? "en";

/** Those of a language, or of English if it has no list. */
export function smallWordsOf(language: string): Set<string> {
  const words = known.get(language) ?? new Set(wordsOf(SMALL_WORDS[language] ?? SMALL_WORDS.en ?? ""));
  known.set(language, words);
  return words;
}
