openapi: 3.1.0
info: {title: Echo, version: "1"}
paths:
  /pets:
    post:
      operationId: addPet
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Pet"}}
          application/x-www-form-urlencoded: {schema: {$ref: "#/components/schemas/Pet"}}
      responses:
        "201":
          description: It.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Pet"}
              examples: {rex: {value: {id: 1, name: Rex, age: 3, toys: [{id: 5, name: ball}]}}}
        "409": {description: Known., content: {application/json: {schema: {properties: {name: {type: string}}}, example: {name: Taken}}}}
  /pets/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
    patch:
      operationId: changePet
      requestBody: {required: true, content: {application/merge-patch+json: {schema: {$ref: "#/components/schemas/Pet"}}}}
      responses:
        "200": {description: It., content: {application/json: {schema: {$ref: "#/components/schemas/Pet"}, example: {id: 1, name: Rex, age: 3}}}}
  /users/{id}:
    put:
      operationId: putUser
      parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {properties: {id: {type: integer}, name: {type: string}, status: {type: string}, token: {type: string, writeOnly: true}, more: {type: string}}}
      responses:
        "200":
          description: It.
          content:
            application/json:
              schema:
                properties:
                  status: {type: string}
                  data: {properties: {id: {type: integer}, name: {type: string, maxLength: 3}, status: {type: string}, token: {type: string}}}
              example: {status: ok, data: {id: 1, name: Ann}}
  /shapes:
    post:
      operationId: addShapes
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Shapes"}}}}
      responses:
        "200": {description: They., content: {application/json: {schema: {$ref: "#/components/schemas/Shapes"}, example: [{kind: Circle, id: 4, radius: 1}]}}}
  /photos:
    post:
      operationId: addPhoto
      requestBody:
        content:
          multipart/form-data: {schema: {properties: {name: {type: string}, file: {type: string, format: binary}}}}
      responses:
        "200": {description: It., content: {application/json: {schema: {properties: {name: {type: string}, file: {type: string}}}, example: {name: a, file: b}}}}
components:
  schemas:
    Pet:
      required: [id, name]
      properties:
        id: {type: integer, readOnly: true}
        name: {type: string}
        age: {type: integer}
        chip: {type: string, writeOnly: true}
        toys: {type: array, items: {properties: {id: {type: integer, readOnly: true}, name: {type: string}}}}
    Shapes:
      type: array
      items: {oneOf: [$ref: "#/components/schemas/Circle", $ref: "#/components/schemas/Square"], discriminator: {propertyName: kind}}
    Circle: {required: [kind, id, radius], properties: {kind: {type: string}, id: {type: integer, readOnly: true}, radius: {type: integer}}}
    Square: {required: [kind, id, side], properties: {kind: {type: string}, id: {type: integer, readOnly: true}, side: {type: integer}}}
