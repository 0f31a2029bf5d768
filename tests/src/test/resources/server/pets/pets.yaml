openapi: 3.0.3
info:
  title: Untitled
  version: "1.0"
  description: Every answer comes from the mock. A tag costs $price.
servers: [{url: "ELSEWHERE/v1"}]
paths:
  /pets/{petId}:
    servers: [{url: "ELSEWHERE/v1"}]
    get:
      tags: [pets]
      operationId: getPet
      summary: Find a pet
      parameters: [{name: petId, in: path, required: true, schema: {type: integer}, example: 7}]
      responses:
        "200":
          description: The pet
          headers: {X-Visits: {schema: {type: integer}}}
          content:
            application/json:
              schema: {$ref: "pet.yaml#/Pet"}
              examples:
                dog: {value: {id: 1, name: Rex, status: available}}
                cat: {$ref: "#/components/examples/Tom"}
        "404":
          description: No such pet
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Fault"}
              examples:
                unknown: {value: {code: 404, message: Never heard of it}}
                adopted: {value: {code: 404, message: It has a home}}
        "410": {description: Gone}
        5XX: {description: Broken, content: {application/json: {schema: {$ref: "#/components/schemas/Fault"}}}}
  /pets:
    get:
      tags: [pets]
      operationId: listPets
      summary: List pets
      parameters:
        - {name: status, in: query, schema: {type: array, items: {type: string, enum: [available, pending, sold, lost]}}}
        - {name: limit, in: query, schema: {type: integer}}
      responses:
        "200": {description: The pets, content: {application/json: {schema: {type: array, items: {$ref: "pet.yaml#/Pet"}}}}}
    post:
      tags: [pets]
      operationId: addPet
      summary: Take in a pet
      security: [{key: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "pet.yaml#/Pet"}}}}
      responses:
        "201": {description: The pet, content: {application/json: {schema: {$ref: "pet.yaml#/Pet"}}}}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
  examples:
    Tom: {value: {id: 2, name: Tom, status: sold}}
  schemas:
    Fault: {type: object, properties: {code: {type: integer}, message: {type: string}}}
