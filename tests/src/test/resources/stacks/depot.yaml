openapi: 3.2.0
info: {title: Depot, version: "1"}
servers: [{url: /v1}]
paths:
  /jobs/mine:
    get:
      operationId: mine
      responses: &text
        "200":
          description: Text
          content: {text/plain: {schema: {type: string}}}
  /jobs/{id}:
    get:
      operationId: job
      parameters:
        - &id {name: id, in: path, required: true, schema: {type: string}}
        - {name: q, in: query, schema: {type: array, items: {type: string}}}
      responses: *text
  /jobs/{id}/lines:
    parameters: [*id]
    get:
      operationId: lines
      responses:
        "200":
          description: Lines
          content: &lines {application/jsonl: {itemSchema: {type: string}}}
    post:
      operationId: count
      requestBody: {required: true, content: *lines}
      responses: *text
  /reports/{id}.json:
    get:
      operationId: report
      parameters:
        - *id
        - {name: tags, in: query, explode: false, schema: {type: array, items: {type: string}}}
      responses: *text
  /files/{key+}:
    get:
      operationId: file
      parameters: [{name: key, in: path, required: true, schema: {type: string}}]
      responses: *text
