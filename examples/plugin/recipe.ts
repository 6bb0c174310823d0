import { type Plugin, prop } from "@marquetry/core";

export default {
  name: "recipes",
  components: [
    {
      name: "recipe",
      description: "A dish, and how to make it",
      props: { course: prop.optional(prop.oneOf(["soup", "main", "dessert"]), "When it is served") },
      draw: {
        html: ({ props }, html) =>
          `<section${html.attributes("mq-card recipe", { "data-course": props.course })}>
<p><strong>${html.title()}</strong> <span class="mq-badge">${html.escape(props.course ?? "any time")}</span></p>
${html.body()}</section>`,
      },
    },
  ],
} satisfies Plugin;
