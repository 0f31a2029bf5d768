openapi: 3.2.0
info: {title: Read-only, version: '1'}
servers: [{url: /v1}]
paths:
  /shelves:
    post:
      operationId: shelve
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Shelf'}}
          application/xml: {schema: {$ref: '#/components/schemas/Shelf'}}
      responses: &seen {'200': {description: What the handler saw., content: {text/plain: {schema: {type: string}}}}}
  /forms:
    post:
      operationId: form
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {required: [book], properties: {book: {$ref: '#/components/schemas/Book'}}}
      responses: *seen
  /lines:
    post:
      operationId: lines
      requestBody: {required: true, content: {application/jsonl: {itemSchema: {$ref: '#/components/schemas/Book'}}}}
      responses: *seen
webhooks:
  shelved:
    post:
      operationId: shelved
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Book'}}}}
      responses: *seen
components:
  schemas:
    Book:
      required: [id, title]
      properties: {id: {type: integer, readOnly: true}, title: {type: string}}
    Label: {properties: {text: {type: string}}}
    Shelf:
      properties:
        id: {type: integer, readOnly: true}
        books: {type: array, items: {$ref: '#/components/schemas/Book'}}
        byName: {additionalProperties: {$ref: '#/components/schemas/Book'}}
        front: {anyOf: [{$ref: '#/components/schemas/Book'}, {$ref: '#/components/schemas/Label'}]}
        fixed: {allOf: [{$ref: '#/components/schemas/Label'}, {properties: {text: {readOnly: true}}}]}
