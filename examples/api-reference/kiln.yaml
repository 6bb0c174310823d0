openapi: 3.1.0
info:
  title: HTTP API
  version: "1.0"
  description: Start a firing, and follow it until the kiln is **cool enough to open**.
servers:
  - url: http://localhost:8700/v1
security:
  - token: []
tags:
  - name: Firings
    description: A firing takes the kiln through one schedule.
paths:
  /firings:
    get:
      operationId: listFirings
      summary: List firings
      tags: [Firings]
      parameters:
        - name: state
          in: query
          description: Lists only the firings in this state.
          schema: { $ref: "#/components/schemas/State" }
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
      responses:
        "200":
          description: The firings, newest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Firing" } }
    post:
      operationId: startFiring
      summary: Start a firing
      description: The kiln starts to heat at once, so close its lid first.
      tags: [Firings]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Firing" }
      responses:
        "201":
          description: The firing has started.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Firing" }
        "409":
          description: Another firing is under way.
  /firings/{id}:
    delete:
      operationId: stopFiring
      summary: Stop a firing
      tags: [Firings]
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer }, example: 41 }
      responses:
        "204":
          description: The kiln is cooling.
webhooks:
  firingEnded:
    post:
      summary: A firing has ended
      tags: [Firings]
      requestBody:
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Firing" }
      responses:
        "200":
          description: Any other answer makes the kiln try again.
components:
  securitySchemes:
    token: { type: http, scheme: bearer, description: The token on the kiln's display. }
  schemas:
    State: { type: string, enum: [heating, cooling, done] }
    Firing:
      type: object
      required: [schedule]
      properties:
        id: { type: integer, readOnly: true, examples: [41] }
        state: { $ref: "#/components/schemas/State", readOnly: true }
        schedule:
          description: How hot the kiln gets.
          oneOf:
            - title: Cone
              type: object
              required: [cone]
              properties:
                cone: { type: string, examples: ["06"], description: The cone to fire to. }
            - title: Ramp
              type: object
              properties:
                peak: { type: integer, maximum: 1300, description: The highest temperature in °C. }
                hold: { type: integer, default: 0, description: The minutes to stay at the peak. }
