import { test } from "bun:test";
import { served } from "./served-site.ts";

test("a reference follows its docstrings, and links follow their blocks", async () => {
  await using site = await served(
    {
      ".git/HEAD": "ref: refs/heads/main\n",
      "docs/marquetry.toml": 'python = { paths = ["../src"] }\n',
      "docs/pages/index.md": "[Fire][kiln.fire]\n",
      "docs/pages/api.md": "::python[kiln]\n",
      "src/kiln.py": '"""Wedged."""\n',
    },
    "docs",
  );
  await site.shows("/api/", "Wedged.");
  site.write("../src/kiln.py", 'def fire():\n    """Thrown."""\n');
  await site.shows("/api/", "Thrown.");
  await site.shows("/", "api/#kiln.fire");
});
