import { expect, test } from "bun:test";
import { commandsIn } from "../assets/browser/components/commands.ts";

test.each([
  ["console", "$ npm i\n> kiln@1 build\nadded 3\n\n$ npm test", "npm i\nnpm test"],
  ["console", "// Install it\n(venv) $ pip install a\n---> 100%", "pip install a"],
  ["sh", "# Install it\n$ make\nok", "make"],
  ["text", "me@kiln:~/a$ ls\nb\n[root@kiln a]# id\nroot", "ls\nid"],
  ["console", "$ run \\\n  --fast \\\n> --safe\ndone", "run \\\n  --fast \\\n--safe"],
  ["console", "$ cat <<'EOF' > a\n$ kept\nEOF\nwritten", "cat <<'EOF' > a\n$ kept\nEOF"],
  ["console", "$ post '{\n  \"a\": 1\n}'\nok", "post '{\n  \"a\": 1\n}'"],
  ["console", "$ for a in b; do\n> echo $a\n> done\nb", "for a in b; do\necho $a\ndone"],
  ["console", "$ ls # it's quick\na", "ls # it's quick"],
  ["powershell", "PS> dir `\n  -Force\nMode\nPS C:\\a b> cls", "dir `\n  -Force\ncls"],
  ["cmd", "C:\\Users>dir\n Volume", "dir"],
  ["console", "> cargo run\nHello", "cargo run"],
  ["console", "# apt install kiln\nReading", "apt install kiln"],
  ["pycon", ">>> if a:\n...     b\n1", "if a:\n    b"],
])("%s: %j is copied as its commands", (lang, code, commands) => {
  expect(commandsIn(code, lang, false)).toBe(commands);
});

test.each([
  ["console", "# install it\nnpm install"],
  ["console", "error: no such file"],
  ["bash", "cat <<EOF\n$ text\nEOF"],
  ["powershell", "$name = 1"],
  ["js", "$ (a)"],
  ["text", "> quoted\nreply"],
])("%s: %j is copied whole", (lang, code) => {
  expect(commandsIn(code, lang, false)).toBe(code);
});
