import { element } from "./element.ts";
import type { TryCredential, TryField, TryForm } from "./form-data.ts";

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** The controls of a form, each beside what it stands for. */
export interface Controls {
  rows: HTMLElement[];
  server: Control;
  credentials: [TryCredential, secret: Control, user?: Control][];
  parameters: [TryField, Control][];
  fields: [TryField, Control][];
  text?: Control;
}

const VERBATIM = { dir: "ltr", spellcheck: false, autocapitalize: "off", autocomplete: "off" } as const;
const MOST_ROWS = 14;

export function controlsOf(form: TryForm): Controls {
  const { words, servers, body } = form;
  const rows: HTMLElement[] = [];

  function row(name: string, note: string, control: Control): Control {
    rows.push(element("label", {}, element("span", {}, name, " ", element("small", {}, note)), control));
    return control;
  }

  function fieldRow(field: TryField): [TryField, Control] {
    const note = field.required ? `${field.in}, ${words.field_required}` : field.in;
    return [field, row(field.name, note, controlOf(field))];
  }

  function credentialRows(credential: TryCredential): Controls["credentials"][number] {
    const { name, scheme } = credential;
    const key = `mq-try:${servers[0]}:${name}:${scheme ?? credential.in}`;
    const secret = keptInTab(key, element("input", { ...VERBATIM, type: "password" }));
    if (scheme !== "Basic") return [credential, row(name, scheme ?? credential.in, secret)];
    const user = row(words.try_user, scheme, keptInTab(`${key}:user`, element("input", VERBATIM)));
    return [credential, row(words.try_password, scheme, secret), user];
  }

  // A lone server may be an example, or have a part that is the reader's own.
  const choices = servers.length > 1 ? servers : undefined;
  const address = controlOf({ name: "", in: "", required: true, value: servers[0], choices });
  const server = row(words.try_server, "", address);
  const credentials = form.credentials.filter((one) => !isUnsendable(one)).map(credentialRows);
  if (credentials.length > 0) rows.push(element("small", {}, words.try_kept));
  const parameters = form.parameters.filter((one) => !isUnsendable(one)).map(fieldRow);
  const unsent = [...form.credentials, ...form.parameters].filter(isUnsendable).map(({ name }) => name);
  if (unsent.length > 0)
    rows.push(
      element(
        "small",
        {},
        words.try_unsent.replace("{names}", () => unsent.join(", ")),
      ),
    );
  const fields = body?.fields?.map(fieldRow) ?? [];
  const text = body && !body.fields ? row(words.api_body, body.type, textArea(body.text)) : undefined;
  return { rows, server, credentials, parameters, fields, text };
}

function isUnsendable({ name, in: place }: TryField | TryCredential): boolean {
  const isReserved = /^(?:cookie|host|origin|referer|date|content-length|sec-.*|proxy-.*)$/i.test(name);
  return place === "cookie" || (place === "header" && isReserved);
}

function controlOf({ required = false, value = "", hint = "", choices, isFile }: TryField): Control {
  if (isFile) return element("input", { type: "file", required });
  if (!choices) return element("input", { ...VERBATIM, required, value, placeholder: hint });
  const options = [...(required ? [] : [""]), ...choices].map((choice) =>
    element("option", { value: choice, selected: choice === value }, choice),
  );
  return element("select", { required, dir: "ltr" }, ...options);
}

function textArea(value = ""): Control {
  return element("textarea", { ...VERBATIM, value, rows: Math.min(value.split("\n").length + 1, MOST_ROWS) });
}

/** Where a browser blocks storage, merely naming it throws. The value then lasts as long as the page. */
function keptInTab(key: string, input: HTMLInputElement): HTMLInputElement {
  try {
    input.value = sessionStorage.getItem(key) ?? "";
  } catch {}
  input.addEventListener("input", () => {
    try {
      if (input.value === "") sessionStorage.removeItem(key);
      else sessionStorage.setItem(key, input.value);
    } catch {}
  });
  return input;
}
