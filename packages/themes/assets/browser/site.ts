import "./content.ts";
import { setUpNavigation } from "./shell/navigation.ts";
import { setUpOutline } from "./shell/outline.ts";
import { setUpSchemeToggle } from "./shell/scheme-toggle.ts";
import { setUpSearchTrigger } from "./shell/search-trigger.ts";
import { setUpTopBar } from "./shell/top-bar.ts";

setUpSchemeToggle();
setUpTopBar();
setUpNavigation();
setUpOutline();
setUpSearchTrigger();
