openapi: 3.2.0
info: {title: Ticks, version: "1"}
servers: [{url: /v1}]
paths:
  /ticks:
    get:
      tags: [tick]
      operationId: ticks
      responses:
        "200": {description: x, content: {text/event-stream: {schema: {$ref: "#/components/schemas/Tick"}}}}
  /blocking:
    get:
      tags: [tick]
      operationId: blocking
      responses:
        "200": {description: x, content: {text/event-stream: {schema: {$ref: "#/components/schemas/Tick"}}}}
  /lines:
    get:
      tags: [tick]
      operationId: lines
      responses:
        "200": {description: x, content: {application/jsonl: {itemSchema: {$ref: "#/components/schemas/Tick"}}}}
    post:
      tags: [tick]
      operationId: echo
      requestBody: {required: true, content: {application/jsonl: {itemSchema: {$ref: "#/components/schemas/Tick"}}}}
      responses:
        "200": {description: x, content: {application/jsonl: {itemSchema: {$ref: "#/components/schemas/Tick"}}}}
    put:
      tags: [tick]
      operationId: count
      security: [{}, {key: []}]
      requestBody: {required: true, content: {application/jsonl: {itemSchema: {$ref: "#/components/schemas/Tick"}}}}
      responses:
        "200": {description: x, content: {application/json: {schema: {type: integer, format: int64}}}}
  /later:
    get:
      tags: [later]
      operationId: later
      responses:
        "200": {description: x, content: {application/json: {schema: {$ref: "#/components/schemas/Tick"}}}}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
  schemas:
    Tick: {type: object, required: [n], properties: {n: {type: integer, format: int32, minimum: 1}}}
