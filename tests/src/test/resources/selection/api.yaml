# A line that has a warning ends with what reaches it: an operation, "always" or "never".
openapi: 3.1.0
info: {title: t, version: v, titel: x} # always
tags:
  - {name: first, descripton: x} # a
  - {name: second, descripton: x} # b
paths:
  /a:
    summery: x # a sibling
    parameters:
      - $ref: '#/components/parameters/Shared'
    get:
      operationId: a
      tags: [first]
      depricated: true # a
      callbacks:
        done:
          '{$url}':
            post: {operationId: done, summery: x} # a done
      responses:
        200: {$ref: '#/components/responses/Shared'}
    put:
      operationId: sibling
      summery: x # sibling
  /b: {$ref: 'other.yaml#/item'}
  /c:
    post:
      operationId: xml
      requestBody:
        content:
          application/xml: {schema: {$ref: '#/components/schemas/Marked'}}
  /d:
    gett: {} # star
webhooks:
  born:
    post: {operationId: born, summery: x} # born
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: k, descripton: x} # always
  parameters:
    Shared: {name: p, in: query, style: odd, schema: {type: string}} # a sibling
    Unused: {name: p, in: query, requird: true, schema: {type: string}} # never
  examples:
    Used: {value: 1, sumary: x} # a
    Unused: {value: 1, sumary: x} # never
  responses:
    Shared:
      description: d
      heders: {} # a
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Alias'}
          examples:
            one: {$ref: '#/components/examples/Used'}
    Unused: {description: d, heders: {}} # never
  schemas:
    Anchored:
      properties:
        copied: &copied
          type: string
          description: same
          description: same # a Anchored
          not: {const: 0} # a Anchored
    Alias: {$ref: '#/components/schemas/Whole', descripton: x} # a
    Whole:
      allOf:
        - $ref: '#/components/schemas/Base'
        - properties:
            copied: *copied
            far: {$ref: 'other.yaml#/Near'}
            pet: {$ref: '#/components/schemas/Pet'}
            marked: {$ref: '#/components/schemas/Marked'}
            piece: {$ref: '#/components/schemas/Unused/properties/piece'}
    Base: {properties: {n: {type: integer, default: x}}} # a
    Pet: {discriminator: {propertyName: kind}, properties: {kind: {type: string}}}
    Cat: {allOf: [{$ref: '#/components/schemas/Pet'}], not: {const: 0}} # a
    Odd: {allOf: [{$ref: '#/components/schemas/Pet'}], oneOf: [{properties: {a: {}}}, {properties: {b: {}}}]} # a
    Marked: {properties: {m: {type: string, xml: {prefix: p}}}} # xml
    Unused:
      not: {const: 0} # never
      properties:
        piece: {type: string, pattern: '(['} # a
        far: {$ref: 'other.yaml#/Far'}
