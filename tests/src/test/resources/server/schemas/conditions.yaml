openapi: 3.2.0
info: {title: Conditions, version: '1'}
servers: [{url: /v1}]
paths:
  /orders:
    post:
      operationId: order
      parameters:
        - {name: size, in: query, schema: {type: integer, not: {const: 13}}}
        - {name: X-Contact, in: header, schema: {type: string, format: email}}
      requestBody:
        content:
          application/json: {schema: {$ref: '#/components/schemas/Order'}}
          application/xml: {schema: {$ref: '#/components/schemas/Order'}}
      responses: {'204': {description: Done.}}
    patch:
      operationId: amend
      requestBody:
        content:
          application/merge-patch+json:
            schema:
              properties:
                card: {type: [string, 'null']}
                cvc: {type: [string, 'null']}
                tags: {type: [array, 'null'], items: {type: string}, contains: {const: main}}
              dependentRequired: {card: [cvc]}
      responses: {'204': {description: Done.}}
  /forms:
    post:
      operationId: form
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              properties: {card: {type: string}}
              dependentRequired: {card: [cvc]}
              dependentSchemas: {card: {properties: {zip: {type: string, minLength: 4}, codes: {type: array, items: {type: string}}}}}
      responses: {'204': {description: Done.}}
  /uploads:
    post:
      operationId: upload
      requestBody:
        content:
          multipart/form-data:
            schema:
              properties: {scan: {type: string, format: binary}, title: {type: string}}
              dependentRequired: {scan: [title]}
      responses: {'204': {description: Done.}}
  /lines:
    post:
      operationId: lines
      requestBody: {content: {application/jsonl: {itemSchema: {$ref: '#/components/schemas/Order'}}}}
      responses: {'204': {description: Done.}}
  /values:
    post:
      operationId: values
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Values'}}}}
      responses: {'204': {description: Done.}}
components:
  schemas:
    Order:
      properties:
        id: {type: string, readOnly: true}
        secret: {type: string, writeOnly: true}
        kind: {type: string}
        card: {type: string}
        cvc: {type: string}
        count: {type: integer, maximum: 9}
      dependentRequired: {card: [cvc]}
      if: {required: [kind], properties: {kind: {const: locked}}}
      then: {required: [id, secret], properties: {level: {type: integer, minimum: 2}, gift: {type: boolean}}}
    Open: {properties: {a: {type: string}}}
    Tree:
      anyOf:
        - {properties: {l: {type: integer}, next: {$ref: '#/components/schemas/Tree'}}}
        - {properties: {r: {type: integer}, next: {$ref: '#/components/schemas/Tree'}}}
      unevaluatedProperties: false
    Nest: {type: array, items: {$ref: '#/components/schemas/Nest'}}
    Loop: {anyOf: [{$ref: '#/components/schemas/Loop'}, {type: string}]}
    Pet: {required: [kind], properties: {kind: {type: string}}, discriminator: {propertyName: kind}}
    Cat: {allOf: [{$ref: '#/components/schemas/Pet'}, {properties: {lives: {type: integer}}}]}
    Dog:
      allOf: [{$ref: '#/components/schemas/Pet'}, {properties: {tag: {type: string}, owner: {type: string}}}]
      dependentRequired: {tag: [owner]}
    Values:
      properties:
        pet: {$ref: '#/components/schemas/Pet', unevaluatedProperties: false}
        chosen:
          oneOf: [{$ref: '#/components/schemas/Cat'}, {$ref: '#/components/schemas/Dog'}]
          discriminator: {propertyName: kind}
          unevaluatedProperties: false
        orders: {type: array, items: {$ref: '#/components/schemas/Order'}}
        sealed: {$ref: '#/components/schemas/Open', unevaluatedProperties: false}
        open: {$ref: '#/components/schemas/Open'}
        names: {type: object, propertyNames: {pattern: '^[a-z]+$'}}
        tags: {type: array, contains: {const: 1}, maxContains: 2}
        pair: {prefixItems: [{type: string}], unevaluatedItems: false}
        more: {prefixItems: [{type: string}]}
        range: {type: integer, oneOf: [{maximum: 5}, {minimum: 3, maximum: 7}]}
        neither: {not: {oneOf: [{maximum: 5}, {minimum: 3}]}}
        either:
          anyOf:
            - {title: Both, properties: {a: {type: string}, b: {type: string}}, not: {required: [a, b]}}
            - {title: First, properties: {a: {const: x}}}
        address: {oneOf: [{type: string, format: ipv4}, {type: string, format: ipv6}]}
        link: {type: string, format: uri}
        host: {type: string, format: hostname}
        day: {if: true, then: {type: string, format: date}}
        byId: {type: object, propertyNames: {type: string, format: uuid}}
        byRank: {type: object, propertyNames: {type: integer}}
        stamps: {type: array, items: {type: string, format: date-time, anyOf: [{pattern: '[.]000Z$'}, {pattern: ':00$'}]}}
        parcel:
          properties: {all: {type: array, items: {$ref: '#/components/schemas/Order'}}}
          dependentSchemas: {all: {properties: {all: {items: {required: [id, kind]}}}}}
        slow: {not: {pattern: '^(.*a){20}$'}}
        unique: {not: {uniqueItems: true}}
        step: {not: {multipleOf: 0.3}}
        tree: {if: true, then: {$ref: '#/components/schemas/Tree'}}
        nest: {if: true, then: {$ref: '#/components/schemas/Nest'}}
        loop: {if: true, then: {$ref: '#/components/schemas/Loop'}}
        doubled: {if: true, then: {$ref: 'doubling.json#/D40'}}
        exploding: {if: true, then: {$ref: 'doubling.json#/D40', unevaluatedProperties: false}}
