openapi: 3.0.3
info:
  title: Store
  version: "1.0"
  x-owner: shop-team
servers:
  - url: https://store.example.com/v1
tags:
  - name: pet
    description: All about pets.
    x-audience: public
paths:
  /pets:
    get:
      tags: [pet]
      operationId: listPets
      summary: List the pets
      x-rate-limit: 10
      parameters:
        - {name: status, in: query, schema: {type: array, items: {$ref: "#/components/schemas/Status"}}}
        - {name: limit, in: query, required: true, x-unit: pets, schema: {type: integer, minimum: 5}}
        - {name: X-Trace, in: header, example: abc, schema: {type: string}}
      responses:
        "200":
          description: The pets.
          x-cached: true
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Pet"}}
    post:
      tags: [pet]
      operationId: addPet
      summary: Add a pet
      security: [{token: []}]
      requestBody:
        required: true
        x-size: small
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Pet"}
      responses:
        "201":
          description: The new pet.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Pet"}
  /pets/{petId}:
    parameters:
      - {name: petId, in: path, required: true, example: 7, schema: {type: integer, format: int64}}
    get:
      tags: [pet]
      operationId: getPet
      security: [{api_key: []}]
      responses:
        "200":
          description: The pet.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Pet"}
        "404": {description: No such pet.}
    put:
      tags: [pet]
      operationId: uploadPhoto
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              required: [photo]
              properties:
                photo: {type: string, format: binary}
                caption: {type: string}
      responses:
        "204": {description: Stored.}
  /orders:
    post:
      tags: [order]
      operationId: placeOrder
      security: [{login: []}]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [quantity]
              properties:
                quantity: {type: integer, minimum: 2}
                note: {type: string, example: a & b}
      responses:
        "200":
          description: The order.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Order"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, x-issuer: us}
    login: {type: http, scheme: basic}
    api_key: {type: apiKey, in: query, name: key}
  schemas:
    Pet:
      description: An animal for sale.
      x-table: pets
      required: [id, name]
      properties:
        id: {type: integer, format: int64, readOnly: true}
        name: {type: string, minLength: 2, example: Rex, x-column: pet_name}
        birth_date: {type: string, format: date}
        status: {$ref: "#/components/schemas/Status"}
    Status:
      type: string
      enum: [available, sold]
    Order:
      properties:
        quantity: {type: integer}
    Unused:
      properties:
        note: {type: string}
