openapi: 3.1.0
info: {title: Notes, version: "1"}
servers: [{url: /v1}]
paths:
  /notes/{id}:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string, maxLength: 12}}
    get:
      operationId: getNote
      tags: [note]
      parameters:
        - {name: limit, in: query, schema: {type: integer, format: int32, maximum: 5}}
      responses:
        "200":
          description: ok
          headers:
            X-Version: {required: true, schema: {type: integer, format: int32, minimum: 1}}
          content:
            application/json: {schema: {$ref: "#/components/schemas/Note"}}
            application/xml: {schema: {$ref: "#/components/schemas/Note"}}
        "400": {$ref: "#/components/responses/Bad"}
        "404": {$ref: "#/components/responses/Bad"}
        "429":
          description: slow down
          headers:
            Retry-After: {required: true, schema: {type: integer}}
  /notes:
    post:
      operationId: addNote
      tags: [note]
      security: [{token: []}]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Note"}}
      responses:
        "201": {description: ok}
        default:
          description: failed
          content:
            application/vnd.notes+json: {schema: {$ref: "#/components/schemas/ApiError"}}
            application/xml: {schema: {$ref: "#/components/schemas/ApiError"}}
  /feed:
    post:
      operationId: importNotes
      tags: [feed]
      requestBody:
        required: true
        content:
          application/jsonl: {schema: {$ref: "#/components/schemas/Note"}}
      responses:
        "204": {description: ok}
        "400": {$ref: "#/components/responses/Bad"}
    get:
      operationId: follow
      tags: [feed]
      parameters:
        - {name: texts, in: query, required: true, schema: {type: array, items: {type: string}}}
      responses:
        "200":
          description: ok
          content:
            text/event-stream: {schema: {$ref: "#/components/schemas/Note"}}
  /standard:
    get:
      operationId: standard
      tags: [standard]
      parameters:
        - {name: n, in: query, schema: {type: integer}}
      responses:
        "204": {description: ok}
        default:
          description: failed
          content:
            application/problem+json:
              schema: {type: object, required: [title], properties: {title: {type: string}, status: {type: integer}}}
  /wrapped:
    get:
      operationId: wrapped
      tags: [shapes]
      parameters:
        - {name: n, in: query, required: true, schema: {type: integer}}
      responses:
        "204": {description: ok}
        default:
          description: failed
          content:
            application/json:
              schema:
                type: object
                properties:
                  error: {type: object, properties: {code: {type: integer}, message: {type: string}}}
              example: {error: {code: 404}}
  /listed:
    get:
      operationId: listed
      tags: [shapes]
      parameters:
        - {name: n, in: query, required: true, schema: {type: integer}}
      responses:
        "204": {description: ok}
        4XX:
          description: failed
          content:
            application/json:
              schema:
                type: object
                properties:
                  message: {type: string, enum: [failed]}
                  errors: {type: array, items: {type: object, properties: {detail: {type: string}}}}
              example: {message: failed, errors: [{detail: one}, {detail: two}]}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  responses:
    Bad:
      description: bad
      content:
        application/json: {schema: {$ref: "#/components/schemas/ApiError"}}
  schemas:
    Note:
      type: object
      required: [text]
      properties:
        text: {type: string, maxLength: 5}
        mood: {type: string, enum: [calm, cross]}
    ApiError:
      type: object
      required: [code, message]
      properties:
        code: {type: integer, format: int32, minimum: 400}
        message: {type: string}
