openapi: 3.1.0
info: {title: Recursive anyOf, version: '1.0'}
paths:
  /trees:
    post:
      operationId: addTree
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Tree'}}}}
      responses: {'204': {description: Done.}}
components:
  schemas:
    Tree: {anyOf: [{$ref: '#/components/schemas/L'}, {$ref: '#/components/schemas/R'}]}
    L: {type: object, properties: {next: {$ref: '#/components/schemas/Tree'}, l: {type: integer}}}
    R: {type: object, properties: {next: {$ref: '#/components/schemas/Tree'}, r: {type: integer}}}
