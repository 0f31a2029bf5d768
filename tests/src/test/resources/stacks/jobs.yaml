openapi: 3.2.0
info: {title: Jobs, version: "1"}
paths:
  /jobs/{name}:
    parameters: [{name: name, in: path, required: true, schema: {type: string, maxLength: 10}}]
    get:
      tags: [job]
      operationId: job
      responses:
        "200": {description: x, content: {text/plain: {schema: {type: string}}}}
    put:
      tags: [job]
      operationId: store
      security: [{key: []}]
      requestBody: {required: true, content: {text/plain: {schema: {type: string}}}}
      responses:
        "200": {description: x, content: {text/plain: {schema: {type: string}}}}
  /ticks:
    get:
      tags: [job]
      operationId: ticks
      responses:
        "200": {description: x, content: {application/jsonl: {itemSchema: {type: string}}}}
  /news:
    get:
      tags: [job]
      operationId: news
      responses:
        "200": {description: x, content: {text/event-stream: {schema: {type: string}}}}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
