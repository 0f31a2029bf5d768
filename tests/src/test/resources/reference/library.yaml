swagger: '2.0'
info: {title: Library, version: '1.0'}
host: library.example
basePath: /v1
securityDefinitions:
  card: {type: apiKey, in: header, name: X-Card}
paths:
  /loans/{id}:
    get:
      tags: [loan]
      operationId: getLoan
      summary: Reads one loan.
      security: [{card: []}]
      parameters:
        - {name: id, in: path, required: true, type: integer, format: int64}
        - {name: with-history, in: query, type: boolean, default: false, description: Whether to list renewals.}
      responses:
        '200': {description: The loan., schema: {$ref: '#/definitions/loan'}}
        '404': {description: There is no such loan., schema: {$ref: '#/definitions/problem'}}
definitions:
  loan:
    description: Something that a reader has taken home.
    required: [item, due]
    properties:
      item: {$ref: '#/definitions/item'}
      due: {type: string, format: date, description: The last day without a fine.}
      state: {type: string, enum: [open, returned], default: open}
  item:
    discriminator: kind
    required: [kind, title]
    properties:
      kind: {type: string}
      title: {type: string, maxLength: 200}
  book:
    allOf:
      - $ref: '#/definitions/item'
      - properties:
          isbn: {$ref: '#/definitions/isbn'}
  isbn: {type: string, pattern: '^\d{13}$'}
  problem:
    required: [detail]
    properties:
      detail: {type: [string, integer]}
