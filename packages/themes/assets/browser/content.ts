import { setUpChecklists } from "./components/checklists.ts";
import { setUpCopyButtons } from "./components/copy.ts";
import { setUpDiagrams } from "./components/diagrams.ts";
import { setUpPictures } from "./components/enlarge.ts";
import { setUpFolds } from "./components/folds.ts";
import { showMacKeys } from "./components/keys.ts";
import { revealLinkTargets } from "./components/link-target.ts";
import { setUpTabs } from "./components/tabs.ts";
import { setUpTimestamps } from "./components/timestamps.ts";

const showPanel = setUpTabs();
setUpFolds();
revealLinkTargets(showPanel);
setUpChecklists();
setUpTimestamps();
setUpCopyButtons();
setUpDiagrams();
setUpPictures();
showMacKeys();
