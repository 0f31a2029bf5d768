openapi: 3.2.0
info: {title: Shelter, version: "1"}
paths:
  /pets:
    get:
      tags: [pet]
      operationId: listPets
      parameters:
        - {name: cursor, in: query, schema: {type: string}}
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema: {$ref: "#/components/schemas/PetPage"}
    post:
      tags: [pet]
      operationId: importPets
      requestBody:
        required: true
        content:
          application/jsonl:
            itemSchema: {$ref: "#/components/schemas/Pet"}
      responses:
        "200":
          description: How many
          content:
            application/json:
              schema: {type: integer, format: int32}
  /pets/{id}:
    parameters:
      - &id {name: id, in: path, required: true, schema: {type: string}}
    get:
      tags: [pet]
      operationId: getPet
      responses:
        "200":
          description: The pet
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Pet"}
            text/csv:
              schema: {type: string}
        "404": &missing
          description: No such pet
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Fault"}
  /pets/{id}/steps:
    get:
      tags: [pet]
      operationId: steps
      parameters: [*id]
      responses:
        "200":
          description: Its steps
          content:
            application/jsonl:
              itemSchema: {type: integer, format: int32}
        "404": *missing
  /pets/{id}/calls:
    post:
      tags: [pet]
      operationId: callPet
      parameters:
        - *id
        - {name: stream, in: query, schema: {type: boolean}}
      responses:
        "200":
          description: Its answer
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Pet"}
            text/event-stream:
              schema: {$ref: "#/components/schemas/Pet"}
  /pets/{id}/photo:
    parameters: [*id]
    get:
      tags: [pet]
      operationId: getPhoto
      responses:
        "200": &photo
          description: The photo
          content: &image
            image/*:
              schema: {type: string, format: binary}
    put:
      tags: [pet]
      operationId: putPhoto
      requestBody: {content: *image}
      responses:
        "200": &seen
          description: What arrived
          content:
            text/plain:
              schema: {type: string}
  /pets/{id}/papers:
    parameters: [*id]
    get:
      tags: [pet]
      operationId: getPapers
      responses:
        "200": *photo
        "202":
          description: Not yet
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Fault"}
    post:
      tags: [pet]
      operationId: addPapers
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [scan]
              properties:
                scan: {type: string, format: binary}
      responses:
        "200": *seen
  /toys:
    get:
      tags: [toy]
      operationId: listToys
      responses:
        "200":
          description: The toys
          content:
            application/jsonl:
              itemSchema: {$ref: "#/components/schemas/Toy"}
  /toys/{id}:
    get:
      tags: [toy]
      operationId: getToy
      parameters: [*id]
      responses:
        "200":
          description: The toy
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Toy"}
        "404": *missing
webhooks:
  adopted:
    post:
      operationId: adopted
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Pet"}
      responses:
        "204": {description: Noted}
components:
  schemas:
    Pet: &named
      type: object
      required: [name]
      properties:
        name: {type: string, minLength: 1}
    Toy: *named
    PetPage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Pet"}}
        next_cursor: {type: string}
    Fault:
      type: object
      required: [message]
      properties:
        message: {type: string}
