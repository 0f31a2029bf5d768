openapi: 3.1.0
info: {title: Twins, version: "1"}
servers: [{url: /v1}]
paths:
  /pets/{id}:
    get:
      tags: [now]
      operationId: getPet
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      responses: {"200": {$ref: "#/components/responses/Text"}}
  /files/{key+}:
    get:
      tags: [now]
      operationId: getFile
      parameters: [{name: key+, in: path, required: true, schema: {type: string}}]
      responses: {"200": {$ref: "#/components/responses/Text"}}
  /search:
    parameters: [{name: q, in: query, required: true, schema: {type: array, items: {type: string}}}]
    get:
      tags: [now]
      operationId: search
      responses: {"200": {$ref: "#/components/responses/Text"}}
    post:
      tags: [now]
      operationId: searchAgain
      responses: {"200": {$ref: "#/components/responses/Text"}}
  /form:
    post:
      tags: [now]
      operationId: postForm
      parameters: [{name: q, in: query, schema: {type: string}}]
      requestBody: {$ref: "#/components/requestBodies/Form"}
      responses: {"200": {$ref: "#/components/responses/Text"}}
    put:
      tags: [now]
      operationId: putForm
      requestBody: {$ref: "#/components/requestBodies/Form"}
      responses: {"200": {$ref: "#/components/responses/Text"}}
  /album:
    post:
      tags: [now]
      operationId: album
      requestBody: {$ref: "#/components/requestBodies/Album"}
      responses: {"200": {$ref: "#/components/responses/Text"}}
  /download:
    get:
      tags: [now]
      operationId: download
      responses: {"200": {description: A file, content: {application/octet-stream: {}}}}
  /ticks:
    get:
      tags: [now]
      operationId: ticks
      responses: {"200": {description: Events, content: {text/event-stream: {schema: {type: string}}}}}
  /secret:
    get:
      tags: [now]
      operationId: secret
      responses: {"200": {$ref: "#/components/responses/Text"}}
  /private/orders:
    get:
      tags: [now]
      operationId: orders
      security: [{oauth: ["orders:read"]}]
      responses: {"200": {$ref: "#/components/responses/Text"}}
  /count:
    get:
      tags: [later]
      operationId: count
      responses: {"200": {description: A number, content: {application/json: {schema: {type: integer}}}}}
  /signed/form:
    post:
      tags: [signed]
      operationId: postSigned
      requestBody: {$ref: "#/components/requestBodies/Form"}
      responses: {"200": {$ref: "#/components/responses/Text"}}
    put:
      tags: [signed]
      operationId: putSigned
      requestBody: {$ref: "#/components/requestBodies/Form"}
      responses: {"200": {$ref: "#/components/responses/Text"}}
  /signed/album:
    post:
      tags: [signed]
      operationId: signedAlbum
      requestBody: {$ref: "#/components/requestBodies/Album"}
      responses: {"200": {$ref: "#/components/responses/Text"}}
components:
  securitySchemes:
    oauth:
      type: oauth2
      flows: {clientCredentials: {tokenUrl: /token, scopes: {"orders:read": Read orders}}}
  responses:
    Text: {description: Text, content: {text/plain: {schema: {type: string}}}}
  requestBodies:
    Form:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [name, tags]
            properties: {name: {type: string}, tags: {type: array, items: {type: string}}}
          encoding: {tags: {style: form, explode: false}}
    Album:
      required: true
      content:
        multipart/form-data:
          schema:
            type: object
            required: [title, scan]
            properties: {title: {type: string}, scan: {type: string, format: binary}}
