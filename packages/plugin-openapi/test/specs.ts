export const CATS = `openapi: 3.1.0
info: { title: Cats, version: "1.0", description: "# Limits\\n\\nSee [the list](#operation/listCats)." }
servers: [{ url: "https://{region}.cats.test/v1/", variables: { region: { default: eu } } }]
security: [{ token: [] }]
tags: [{ name: cats, x-displayName: All cats, description: About **cats**. }]
paths:
  /cats:
    parameters: [{ name: limit, in: query, schema: { type: string } }]
    get:
      operationId: listCats
      summary: List <b>cats</b> *now*
      description: Read the [limits](#section/Limits), **please**.
      tags: [cats]
      parameters: [{ name: limit, in: query, required: true, schema: { type: integer, minimum: 1 } }]
      responses:
        200:
          description: The cats
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Cat" } } } }
        404: { description: None }
    post:
      operationId: addCat
      tags: [cats]
      requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/Cat" } } } }
      responses: { 204: { description: Added } }
  /cats/{id}:
    delete: { deprecated: true, security: [] }
webhooks:
  catBorn:
    post: { requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/Cat" } } } } }
components:
  securitySchemes: { token: { type: http, scheme: bearer } }
  schemas:
    Named: { required: [name], properties: { name: { type: string, example: "O'Malley" } } }
    Cat:
      allOf: [{ $ref: "#/components/schemas/Named" }]
      properties:
        id: { type: integer, readOnly: true }
        secret: { type: [string, "null"], writeOnly: true }
        mother: { $ref: "#/components/schemas/Cat" }
        home:
          oneOf: [{ $ref: "#/components/schemas/Flat" }, { $ref: "#/components/schemas/Farm" }]
          discriminator: { propertyName: kind, mapping: { flat: "#/components/schemas/Flat" } }
    Flat: { properties: { kind: { type: string }, lift: { type: boolean } } }
    Farm: { properties: { kind: { type: string }, acres: { type: number } } }
`;

export const siteWith = (spec, more = {}) => ({
  "marquetry.toml": 'title = "Cats"\nopenapi = "api.yaml"\n',
  "pages/index.md": "# Home\n",
  "api.yaml": typeof spec === "string" ? spec : JSON.stringify(spec, null, 2),
  ...more,
});
