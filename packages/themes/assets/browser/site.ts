import "./content.ts";
import { setUpNavigation } from "./shell/navigation.ts";
import { setUpOutline } from "./shell/outline.ts";
import { setUpSchemeToggle } from "./shell/scheme-toggle.ts";

setUpSchemeToggle();
setUpNavigation();
setUpOutline();
