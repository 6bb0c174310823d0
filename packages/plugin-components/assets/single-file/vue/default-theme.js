// Stands for `vitepress/theme`. The components that pages take from it are made of ours.
import { createVNode, h } from "./template.js";

const ours = (name, props, children) => createVNode("mq-built-in", { name, props }, children);
const slot = (self, name) => self.$slots[name]?.();

function member({ avatar, name, title, org, orgLink, desc, links = [], sponsor, actionText }) {
  const place = org && (orgLink ? h("a", { href: orgLink }, org) : org);
  const all = [...links, ...(sponsor ? [{ link: sponsor, ariaLabel: actionText ?? "Sponsor" }] : [])];
  const labelOf = ({ icon, link, ariaLabel }) => ariaLabel ?? (typeof icon === "string" ? icon : link);
  return ours("Card", { title: name }, [
    avatar && h("p", [h("img", { src: avatar, alt: "", width: 64, height: 64 })]),
    (title || place) && h("p", [title, title && place ? " @ " : "", place]),
    desc && h("p", { innerHTML: desc }),
    all.length > 0 &&
      h(
        "p",
        all.map((one, at) => [at > 0 && " · ", h("a", { href: one.link }, labelOf(one))]),
      ),
  ]);
}

const titled = (tag) => ({
  render: (self) => [
    self.$slots.title && h(tag, slot(self, "title")),
    self.$slots.lead && h("p", slot(self, "lead")),
    slot(self, "members"),
  ],
});

export const VPBadge = "Badge";
export const VPTeamPage = { render: (self) => slot(self, "default") };
export const VPTeamPageTitle = titled("h1");
export const VPTeamPageSection = titled("h2");
export const VPTeamMembers = {
  props: ["members", "size"],
  render: (self) => [ours("CardGroup", { cols: self.size === "small" ? 3 : 2 }, self.members.map(member))],
};
export const VPLink = {
  props: ["href"],
  render: (self) => h("a", { href: self.href }, slot(self, "default")),
};
export const VPButton = {
  props: ["href", "text"],
  render: (self) => [ours("Button", { href: self.href }, slot(self, "default") ?? self.text)],
};
export const VPImage = {
  props: ["image", "alt"],
  render: ({ image, alt }) => h("img", { src: image.src ?? image.light ?? image, alt: image.alt ?? alt }),
};

export default { Layout: VPTeamPage, enhanceApp() {} };
