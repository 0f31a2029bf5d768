# Names that the effects' own code uses, in each place where a spec can put one.
openapi: 3.2.0
info: {title: Names, version: "1"}
paths:
  /a:
    get:
      tags: [F]
      operationId: cats
      deprecated: true
      parameters: &names
        - {name: cats, in: query, schema: {$ref: "#/components/schemas/Async"}}
        - {name: zio, in: query, schema: {type: string}}
        - {name: fs2, in: query, schema: {type: string}}
        - {name: F, in: query, schema: {type: string}}
        - {name: dev, in: query, schema: {type: string}}
        - {name: client, in: query, schema: {type: string}}
        - {name: from, in: query, schema: {type: string}}
        - {name: contentType, in: query, schema: {type: string}}
        - {name: cursor, in: query, schema: {type: string}}
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Task"}
        "404":
          description: Missing
          content:
            application/json:
              schema: {$ref: "#/components/schemas/F"}
    put:
      tags: [F]
      operationId: zio
      parameters: *names
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {$ref: "#/components/schemas/ZStream"}
      responses:
        "200":
          description: Events
          headers:
            Scope: {schema: {type: string}}
          content:
            text/event-stream:
              schema: {$ref: "#/components/schemas/Stream"}
    post:
      tags: [F]
      operationId: fs2
      requestBody:
        content:
          application/jsonl:
            itemSchema: {$ref: "#/components/schemas/F"}
      responses:
        "200":
          description: Lines
          content:
            application/jsonl:
              itemSchema: {$ref: "#/components/schemas/Resource"}
    patch:
      tags: [F]
      operationId: catsPages
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Scope"}
      responses:
        "200":
          description: One
          content:
            application/json:
              schema: {$ref: "#/components/schemas/EffectArguments"}
components:
  schemas:
    Async: {type: string, enum: [one, two]}
    ZStream: {type: string, format: binary}
    F: &model {type: object, properties: {name: {type: string}}}
    Stream: *model
    Resource: *model
    Scope: {type: object, deprecated: true, properties: {name: {type: string}}}
    EffectArguments: *model
    Task:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/F"}}
        next_cursor: {type: string}
