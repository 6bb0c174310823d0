// QuickJS knows no languages. Left alone, it would sort "Zebra" before "apple" without a word.
import { ask } from "../services.js";
import { partly } from "../stubs.js";

const METHODS = {
  Collator: "compare",
  DateTimeFormat: "format",
  DisplayNames: "of",
  ListFormat: "format",
  NumberFormat: "format",
  PluralRules: "select",
};
const DAY = { year: "numeric", month: "numeric", day: "numeric" };
const TIME = { hour: "numeric", minute: "numeric", second: "numeric" };
const NAMES_FIELDS = /^(?:weekday|year|month|day|hour|minute|second|dateStyle|timeStyle)$/;

function formatter([kind, method]) {
  // Not an arrow, since programs call it with `new` and without.
  function Formatter(...settings) {
    return { [method]: (...args) => ask("intl", kind, settings, method, args) };
  }
  return [kind, Formatter];
}

export const intl = partly("Intl", Object.fromEntries(Object.entries(METHODS).map(formatter)));

function dateWriter(usual) {
  return function (locales, options = {}) {
    const fields = Object.keys(options).some((key) => NAMES_FIELDS.test(key)) ? {} : usual;
    return intl.DateTimeFormat(locales, { ...fields, ...options }).format(this);
  };
}

String.prototype.localeCompare = function (other, ...settings) {
  return intl.Collator(...settings).compare(String(this), String(other));
};
Number.prototype.toLocaleString = function (...settings) {
  return intl.NumberFormat(...settings).format(Number(this));
};
Date.prototype.toLocaleDateString = dateWriter(DAY);
Date.prototype.toLocaleTimeString = dateWriter(TIME);
Date.prototype.toLocaleString = dateWriter({ ...DAY, ...TIME });
