# A lending library, in the manner of springdoc with Jackson.
openapi: 3.1.0
info: {title: OpenAPI definition, version: v0}
paths:
  /loans:
    post:
      tags: [loan-controller]
      operationId: lend
      parameters:
        - {name: filter, in: query, required: true, schema: {$ref: '#/components/schemas/Reader'}}
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Loan'}}}}
      responses:
        '404': &missing {description: Not Found, content: {'*/*': {schema: {$ref: '#/components/schemas/ProblemDetail'}}}}
        '200': {description: OK, content: {'*/*': {schema: {$ref: '#/components/schemas/Loan'}}}}
  /covers:
    post:
      tags: [loan-controller]
      operationId: addCover
      description: A handler that does not say what it consumes. It takes only multipart.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [file]
              properties: {file: {type: string, format: binary}, donor: {$ref: '#/components/schemas/Reader'}}
      responses:
        '200': {description: OK, content: {'*/*': {schema: {type: string}}}}
    get:
      tags: [loan-controller]
      operationId: cover
      responses:
        '404': *missing
        '200': {description: OK, content: {'*/*': {schema: {type: string, format: byte}}}}
  /catalogue:
    get:
      tags: [loan-controller]
      operationId: catalogue
      responses:
        '200': {description: OK, content: {'*/*': {schema: {$ref: '#/components/schemas/StreamingResponseBody'}}}}
components:
  schemas:
    Reader: {type: object, properties: {name: {type: string}}}
    Loan:
      type: object
      required: [id]
      properties:
        id: {type: integer, format: int64}
        state: {type: string, enum: [OPEN, ON_HOLD]}
        before: {type: [string, 'null'], enum: [OPEN, ON_HOLD]}
        reader: {type: 'null', $ref: '#/components/schemas/Reader'}
        item: {oneOf: [{$ref: '#/components/schemas/Book'}, {$ref: '#/components/schemas/Disc'}]}
        fee: {$ref: '#/components/schemas/Fee'}
        due: {type: string, format: date-time}
    # Jackson's names for the subtypes, book and disc, are nowhere in the spec.
    Item:
      type: object
      required: [type]
      discriminator: {propertyName: type}
      properties: {title: {type: string}, type: {type: string}}
    Book: {allOf: [{$ref: '#/components/schemas/Item'}, {type: object, properties: {pages: {type: integer, format: int32}}}]}
    Disc: {allOf: [{$ref: '#/components/schemas/Item'}, {type: object, properties: {tracks: {type: integer, format: int32, maximum: 99}}}]}
    # A sealed interface lists the records that extend it.
    Fee:
      required: [by]
      discriminator: {propertyName: by}
      oneOf: [{$ref: '#/components/schemas/Card'}, {$ref: '#/components/schemas/Cash'}]
      properties: {by: {type: string}}
    Card: {allOf: [{$ref: '#/components/schemas/Fee'}, {type: object, properties: {number: {type: string}}}]}
    Cash: {allOf: [{$ref: '#/components/schemas/Fee'}, {type: object, properties: {coins: {type: integer, format: int32}}}]}
    StreamingResponseBody: {type: object}
    ProblemDetail:
      type: object
      properties:
        type: {type: string, format: uri}
        title: {type: string}
        status: {type: integer, format: int32}
        detail: {type: string}
        properties: {type: object, additionalProperties: {}}
