openapi: 3.1.0
info: {title: Shop, version: "1"}
servers: [{url: /v1}]
paths:
  /pets/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: integer, format: int64}}]
    get:
      tags: [pet]
      operationId: getPet
      responses:
        "200": {description: The pet, content: {application/json: {schema: {$ref: "#/components/schemas/Pet"}}}}
        "404": {description: No such pet}
    put:
      tags: [pet]
      operationId: renamePet
      security: [{login: []}]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {type: object, required: [name], properties: {name: {type: string, minLength: 2}}}
      responses:
        "200": {description: The pet, content: {application/json: {schema: {$ref: "#/components/schemas/Pet"}}}}
  /jobs/{id}:
    get:
      tags: [job]
      operationId: getJob
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      responses: {"200": {description: Done, content: {text/plain: {schema: {type: string}}}}}
  /jobs/{id}:export:
    get:
      tags: [job]
      operationId: exportJob
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      responses: {"200": {description: Done, content: {text/plain: {schema: {type: string}}}}}
  /photos:
    post:
      tags: [photo]
      operationId: addPhoto
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, required: [file], properties: {file: {type: string, format: binary}}}
      responses:
        "200": {description: Its size, content: {application/json: {schema: {type: integer}}}}
webhooks:
  born:
    post:
      operationId: born
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Pet"}}}}
      responses: {"204": {description: Noted}}
components:
  securitySchemes:
    login: {type: http, scheme: basic}
  schemas:
    Pet:
      type: object
      required: [id, pet_name]
      properties:
        id: {type: integer, format: int64}
        pet_name: {type: string}
