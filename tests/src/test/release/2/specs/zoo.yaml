openapi: 3.1.0
info: {title: Zoo, version: "1"}
paths:
  /animal:
    get:
      operationId: animal
      responses:
        "200":
          description: ok
          content:
            application/json: {schema: {$ref: "#/components/schemas/Animal"}}
        "404":
          description: gone
          content:
            application/json: {schema: {$ref: "#/components/schemas/Keeper"}}
    delete:
      operationId: release
      responses:
        "200": {description: ok}
  /name:
    get:
      operationId: name
      responses:
        "200":
          description: ok
          content:
            application/json: {schema: {type: string}}
  /count:
    get:
      operationId: count
      responses:
        "200":
          description: ok
          content:
            text/plain: {schema: {type: integer}}
  /keepers:
    get:
      operationId: keepers
      responses:
        "200":
          description: ok
          content:
            application/jsonl: {schema: {$ref: "#/components/schemas/Keeper"}}
components:
  schemas:
    Animal:
      type: object
      required: [id, name, nickname, legs, tags]
      properties:
        id: {type: integer}
        name: {type: string}
        nickname: {type: [string, "null"]}
        legs: {type: integer, maximum: 1000, default: 4}
        tags: {type: array, items: {type: string}}
        diet: {type: string, enum: [meat, hay]}
        seen: {type: string, format: date-time}
        birth:
          type: object
          required: [day]
          properties:
            day: {type: string, format: date}
        weights: {type: object, additionalProperties: {type: integer}}
        home:
          oneOf:
            - $ref: "#/components/schemas/Cage"
            - $ref: "#/components/schemas/Pond"
    Keeper:
      type: object
      required: [name, badge]
      properties:
        name: {type: string}
        badge: {type: integer}
    Cage:
      type: object
      required: [bars, door]
      properties:
        bars: {type: integer}
        door: {type: string}
    Pond:
      type: object
      required: [depth, water]
      properties:
        depth: {type: integer}
        water: {type: string}
