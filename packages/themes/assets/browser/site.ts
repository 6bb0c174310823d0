import "./content.ts";
import { setUpBanner } from "./shell/banner.ts";
import { setUpCopyPage } from "./shell/copy-page.ts";
import { setUpHeaderLinks } from "./shell/header-links.ts";
import { setUpNavigation } from "./shell/navigation.ts";
import { setUpOutline } from "./shell/outline.ts";
import { setUpSchemeToggle } from "./shell/scheme-toggle.ts";
import { setUpSearchTrigger } from "./shell/search-trigger.ts";
import { setUpTopBar } from "./shell/top-bar.ts";

setUpSchemeToggle();
setUpBanner();
setUpHeaderLinks();
setUpTopBar();
setUpNavigation();
setUpOutline();
setUpCopyPage();
setUpSearchTrigger();
