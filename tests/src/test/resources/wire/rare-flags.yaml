swagger: "2.0"
info: {title: Rare flags, version: "1"}
consumes: [application/json]
produces: [application/json]
paths:
  /form:
    post:
      operationId: form
      consumes: [application/x-www-form-urlencoded]
      produces: [application/json, text/event-stream]
      parameters:
        - {name: stream, in: formData, required: true, type: boolean}
      responses:
        "200": {description: ok, schema: {$ref: "#/definitions/Piece"}}
  /filled:
    post:
      operationId: filled
      parameters:
        - name: body
          in: body
          schema:
            type: object
            required: [stream]
            properties:
              stream: {type: boolean, default: true, description: Streams the response.}
      responses:
        "200": {description: ok, schema: {$ref: "#/definitions/Piece"}}
        "204": {description: nothing}
  /needy:
    post:
      operationId: needy
      produces: [application/x-ndjson]
      parameters:
        - name: body
          in: body
          schema: {type: object, required: [name], properties: {name: {type: string}, stream: {type: boolean}}}
      responses:
        "200": {description: ok, schema: {$ref: "#/definitions/Piece"}}
  /either:
    post:
      operationId: either
      produces: [application/json, application/x-ndjson, text/event-stream]
      parameters:
        - {name: body, in: body, required: true, schema: {$ref: "#/definitions/Order"}}
      responses:
        "200": {description: ok, schema: {type: object, properties: {n: {type: integer}}}}
  /things:
    get:
      operationId: listThings
      produces: [application/json, application/json;stream=watch]
      parameters:
        - {name: watch, in: query, type: boolean}
      responses:
        "200": {description: ok, schema: {type: object}}
definitions:
  Piece: {type: object, properties: {delta: {type: string}}}
  Order:
    type: object
    discriminator: kind
    required: [kind]
    properties: {kind: {type: string}, stream: {type: boolean}}
  Rush:
    allOf: [{$ref: "#/definitions/Order"}, {properties: {by: {type: string}}}]
