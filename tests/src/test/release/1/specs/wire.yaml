openapi: 3.0.3
info: {title: Wire, version: "1"}
servers:
  - url: https://example.invalid/{base}
    variables: {base: {default: v1}}
paths:
  /styles/{text}/{simple}/{label}/{dotted}/{matrix}/{spread}:
    get:
      tags: [styles]
      operationId: pathStyles
      parameters:
        - {name: text, in: path, required: true, schema: {type: string}}
        - {name: simple, in: path, required: true, explode: true, schema: {$ref: "#/components/schemas/Size"}}
        - {name: label, in: path, required: true, style: label, schema: {$ref: "#/components/schemas/Words"}}
        - {name: dotted, in: path, required: true, style: label, explode: true, schema: {$ref: "#/components/schemas/Words"}}
        - {name: matrix, in: path, required: true, style: matrix, schema: {$ref: "#/components/schemas/Words"}}
        - {name: spread, in: path, required: true, style: matrix, explode: true, schema: {$ref: "#/components/schemas/Size"}}
      responses: {"204": {description: Seen}}
  /styles/query:
    get:
      tags: [styles]
      operationId: queryStyles
      parameters:
        - {name: repeated, in: query, schema: {$ref: "#/components/schemas/Words"}}
        - {name: commas, in: query, explode: false, schema: {$ref: "#/components/schemas/Words"}}
        - {name: spaced, in: query, style: spaceDelimited, explode: false, schema: {$ref: "#/components/schemas/Words"}}
        - {name: "piped[]", in: query, style: pipeDelimited, explode: false, schema: {type: array, items: {type: integer}}}
        - {name: spread, in: query, schema: {$ref: "#/components/schemas/Size"}}
        - {name: joined, in: query, explode: false, schema: {$ref: "#/components/schemas/Size"}}
        - {name: deep, in: query, style: deepObject, explode: true, schema: {$ref: "#/components/schemas/Order"}}
        - {name: json, in: query, content: {application/json: {schema: {$ref: "#/components/schemas/Size"}}}}
        - {name: since, in: query, schema: {type: string, format: date-time}}
        - {name: rest, in: query, schema: {type: object, additionalProperties: {type: string}}}
      responses: {"204": {description: Seen}}
  /styles/headers:
    get:
      tags: [styles]
      operationId: headerStyles
      parameters:
        - {name: X-Attempt, in: header, schema: {type: integer}}
        - {name: X-Words, in: header, schema: {$ref: "#/components/schemas/Words"}}
        - {name: X-Size, in: header, explode: true, schema: {$ref: "#/components/schemas/Size"}}
        - {name: session, in: cookie, schema: {type: string}}
        - {name: flags, in: cookie, explode: false, schema: {$ref: "#/components/schemas/Words"}}
        - {name: context, in: query, schema: {type: integer, default: 20}}
      responses: {"204": {description: Seen}}
  /files/{folder}/{name}.{type}:
    get:
      tags: [styles]
      operationId: file
      parameters:
        - {name: folder, in: path, required: true, allowReserved: true, schema: {type: string}}
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: type, in: path, required: true, schema: {type: string}}
      responses: {"204": {description: Seen}}
  /bucket:
    get: {tags: [styles], operationId: bucket, responses: {"204": {description: Seen}}}
  /bucket?acl:
    get: {tags: [styles], operationId: bucketAcl, responses: {"204": {description: Seen}}}
  /bucket#versioned:
    get:
      tags: [styles]
      operationId: bucketVersion
      parameters: [{name: version, in: query, required: true, schema: {type: integer}}]
      responses: {"204": {description: Seen}}
  /form:
    post:
      tags: [bodies]
      operationId: form
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [name]
              properties:
                name: {type: string}
                words: {$ref: "#/components/schemas/Words"}
                order: {$ref: "#/components/schemas/Order"}
            encoding: {order: {style: deepObject, explode: true}}
      responses: {"204": {description: Seen}}
  /form/union:
    post:
      tags: [bodies]
      operationId: formUnion
      requestBody:
        required: true
        content: {application/x-www-form-urlencoded: {schema: {$ref: "#/components/schemas/Thing"}}}
      responses: {"204": {description: Seen}}
  /form/free:
    post:
      tags: [bodies]
      operationId: formFree
      requestBody:
        required: true
        content: {application/x-www-form-urlencoded: {schema: {type: object}}}
      responses: {"204": {description: Seen}}
  /album:
    post:
      tags: [bodies]
      operationId: album
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              required: [title, scans]
              properties:
                title: {type: string}
                scans: {type: array, items: {type: string, format: binary}}
                size: {$ref: "#/components/schemas/Size"}
      responses: {"204": {description: Seen}}
  /album/open:
    post:
      tags: [bodies]
      operationId: openAlbum
      requestBody:
        required: true
        content: {multipart/form-data: {schema: {$ref: "#/components/schemas/Labelled"}}}
      responses: {"204": {description: Seen}}
  /text:
    post:
      tags: [bodies]
      operationId: text
      requestBody: {required: true, content: {text/plain: {schema: {type: string}}}}
      responses: {"200": {description: The same, content: {text/plain: {schema: {type: string}}}}}
  /image:
    post:
      tags: [bodies]
      operationId: image
      requestBody: {required: true, content: {image/*: {schema: {type: string, format: binary}}}}
      responses: {"200": {description: The same, content: {image/*: {schema: {type: string, format: binary}}}}}
  /lines:
    post:
      tags: [bodies]
      operationId: lines
      requestBody: {required: true, content: {application/x-ndjson: {schema: {$ref: "#/components/schemas/Size"}}}}
      responses: {"200": {description: The same, content: {application/x-ndjson: {schema: {$ref: "#/components/schemas/Size"}}}}}
  /events:
    get:
      tags: [bodies]
      operationId: events
      responses: {"200": {description: Sizes, content: {text/event-stream: {schema: {$ref: "#/components/schemas/Size"}}}}}
  /orders:
    post:
      tags: [orders]
      operationId: placeOrder
      parameters:
        - {name: copies, in: query, schema: {type: integer, minimum: 1, default: 1}}
        - {name: X-Note, in: header, schema: {type: string, maxLength: 8}}
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}}
      responses:
        "201":
          description: Placed
          headers: {X-Copies: {schema: {type: integer}}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Order"}, example: {id: example, sizes: []}}}
        "202": {description: Queued, content: {application/json: {schema: {$ref: "#/components/schemas/Size"}}}}
        "409": {description: Taken, content: {application/json: {schema: {$ref: "#/components/schemas/Fault"}}}}
        default: {description: Failed, content: {application/json: {schema: {$ref: "#/components/schemas/Fault"}}}}
  /orders/{id}:
    delete:
      tags: [orders]
      operationId: dropOrder
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      responses: {"204": {description: Dropped}, "404": {description: Unknown}}
  /slow:
    get:
      tags: [waiting]
      operationId: slow
      parameters: [{name: millis, in: query, required: true, schema: {type: integer, format: int64}}]
      responses: {"200": {description: Waited, content: {application/json: {schema: {type: integer, format: int64}}}}}
  /me:
    get:
      operationId: me
      security: [{token: [read]}, {key: [], login: []}]
      responses: {"200": {description: The principal, content: {application/json: {schema: {type: string}}}}}
  /anyone:
    get:
      operationId: anyone
      security: [{}, {key: []}]
      responses: {"200": {description: The principal, content: {application/json: {schema: {type: string}}}}}
components:
  securitySchemes:
    token: {type: oauth2, flows: {clientCredentials: {tokenUrl: "https://example.invalid/token", scopes: {read: Read}}}}
    key: {type: apiKey, in: query, name: key}
    login: {type: http, scheme: basic}
  schemas:
    Words: {type: array, items: {type: string}}
    Size:
      required: [min]
      properties:
        min: {type: integer, minimum: 0}
        unit: {type: string}
    Order:
      required: [id, sizes]
      additionalProperties: false
      properties:
        id: {type: string, minLength: 2}
        sizes: {type: array, items: {$ref: "#/components/schemas/Size"}}
    Thing:
      oneOf: [{$ref: "#/components/schemas/Size"}, {$ref: "#/components/schemas/Order"}]
    Labelled:
      required: [cover]
      properties:
        cover: {type: string, format: binary}
      additionalProperties: {type: integer}
    Fault:
      required: [reason]
      properties:
        reason: {type: string}
