import { setUpCopyButtons } from "./components/copy.ts";
import { showMacKeys } from "./components/keys.ts";
import { setUpTabs } from "./components/tabs.ts";

setUpTabs();
setUpCopyButtons();
showMacKeys();
