import { type ComponentDefinition, prop } from "@marquetry/core";
import type { HtmlContext } from "@marquetry/render-html";

/** What `::openapi[GET /cats]` stands for. It also holds what an operation's own page shows. */
export const openapiComponent: ComponentDefinition = {
  name: "openapi",
  description: "One operation of an OpenAPI spec, named by its title, or one schema",
  props: {
    spec: prop.optional(prop.text, "The spec's file. By default, those of the site"),
    operation: prop.optional(prop.text, "A method and a path, or an operation's id"),
    schema: prop.optional(prop.text, "The name of a schema"),
  },
  draw: {
    html(node, html: HtmlContext) {
      const request = node.data?.request ? JSON.stringify(node.data.request) : undefined;
      const name = html.title() || html.escape(node.props.operation ?? node.props.schema);
      const content = html.body() || `<p><code>${name}</code></p>`;
      return `<div${html.attributes("mq-api", { "data-request": request })}>\n${content}</div>`;
    },
  },
};
