# Shapes whose code is most likely to leave a name unused, or to widen a number.
openapi: 3.1.0
info: {title: Unused, version: "1"}
paths:
  /search:
    get:
      operationId: search
      deprecated: true
      parameters:
        - {name: call, in: query, schema: {$ref: "#/components/schemas/Old"}}
        - {name: kind, in: query, required: true, schema: {$ref: "#/components/schemas/Errors"}}
        - {name: ratio, in: query, schema: {type: number, format: float, default: 16777217, minimum: 0}}
      responses:
        "204": {description: Found}
        "400": {description: Refused}
webhooks:
  emptied:
    post:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Empty"}}}}
components:
  schemas:
    Old: {deprecated: true, type: string, enum: [a, b]}
    Errors: {type: string, enum: [few]}
    Empty: {type: object, additionalProperties: false}
    Pair:
      required: [v]
      properties:
        v: {type: integer}
        old: {$ref: "#/components/schemas/Old"}
