import type { Notation } from "../notation.ts";

/** Notations that belong to one tool. */
export const TOOLS: Notation[] = [
  {
    syntaxes: ["projectpublic"],
    dialect: "projectpublic",
    openers: ["[step: ", "[terminal]\n", "[checkpoint]\n\n"],
    closers: ["[/step]\n", "[/tab]\n"],
    brackets: [["[step: ", "[a]"]],
    attributes: [["[image: a", " | b", "]"]],
    longLines: [
      ["[step: a", " ", "b]"],
      ["[url: ", "a.", " b]"],
    ],
    crowds: ["[step: a]\n", "[url: a]\n"],
  },
  {
    syntaxes: ["vitepress"],
    dialect: "vitepress",
    openers: ["::: tip\n", "<!--@include: ", "{{ ", "<Badge ", "<script setup>\n\n"],
    closers: ["</template>\n", "}} "],
    brackets: [
      ["<<< a ", "["],
      ["```js\n", "// [!code ", "\n```"],
    ],
    attributes: [
      ["<<< a{", "1,", "}"],
      ["<template ", 'a№="b" ', ">"],
    ],
    longLines: [
      ["<<< a", " ", "b{"],
      ["<<< a{1}", " ", "b"],
      ["<!--@include: a", " ", "b-->"],
    ],
    crowds: ["<<< a\n", ["```js\n", "a // [!code ++]\n", "```"]],
  },
  {
    syntaxes: ["mdbook"],
    dialect: "mdbook",
    openers: ["{{#include ", "\\{{#", "\\\\("],
    closers: ["a}} ", "\\\\]\n"],
    brackets: ["\\\\[\n", ["{{#include ", "{", "}}"]],
    attributes: [
      ["```rust,", "a,", "\n```"],
      ["{{#playground a ", "b ", "}}"],
    ],
    longLines: [["{{#include a", " ", "b}}"]],
    crowds: ["{{#include a}}\n", ["```rust\n", "# a\n", "```"]],
  },
  {
    syntaxes: ["wikilinks"],
    dialect: "obsidian",
    openers: ["[[a|", "%%a\n\n"],
    closers: ["]]"],
    brackets: ["[[", "^["],
    attributes: [["![[a.png", "|1", "]]"]],
    longLines: [
      ["a", " ", "^b c"],
      ["#", "a/"],
    ],
    crowds: ["[[a]] ", "![[a]]\n", "^[a] ", "#a ", "a ^b№\n\n"],
  },
];
