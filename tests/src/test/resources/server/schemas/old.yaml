openapi: 3.0.3
info: {title: Old, version: '1'}
servers: [{url: /v1}]
paths:
  /values:
    post:
      operationId: values
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Values'}}}}
      responses: {'204': {description: Done.}}
  /forms:
    post:
      operationId: form
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: {properties: {a: {type: string}, b: {type: string}}, not: {required: [a, b]}}
      responses: {'204': {description: Done.}}
components:
  schemas:
    Text: {type: string}
    Values:
      properties:
        mail: {type: string, format: email}
        low: {type: number, not: {minimum: 5, exclusiveMinimum: true}}
        beside: {$ref: '#/components/schemas/Text', not: {enum: [x]}}
        named: {not: {type: string, nullable: true}}
        twins: {anyOf: [{type: string, not: {enum: [a]}}, {type: string, not: {enum: [b]}}]}
        login: {type: string, not: {type: string, format: email}}
        loose: {nullable: true, not: {required: [a]}}
        misspelt: {not: {requried: [a]}}
        card: {type: string}
        note: {}
      dependencies:
        card: [cvc]
        note: {properties: {note: {type: string, nullable: true, enum: [short]}}}
