openapi: 3.1.0
info: {title: Families, version: '1'}
paths:
  /form:
    post:
      operationId: asForm
      requestBody: {required: true, content: {application/x-www-form-urlencoded: {schema: {$ref: '#/components/schemas/Ride'}}}}
      responses: {'204': {description: Done.}}
  /xml:
    post:
      operationId: asXml
      requestBody: {required: true, content: {application/xml: {schema: {$ref: '#/components/schemas/Ride'}}}}
      responses: {'204': {description: Done.}}
components:
  schemas:
    Pet:
      required: [type]
      properties: {name: {type: string}, type: {type: string}}
      discriminator: {propertyName: type, mapping: {cat: Cat, dog: Dog, bird: Bird}}
    Cat: {allOf: [{$ref: '#/components/schemas/Pet'}, {properties: {lives: {type: integer}}}]}
    Dog: {allOf: [{$ref: '#/components/schemas/Pet'}, {properties: {tricks: {type: integer}}}]}
    Bird: {allOf: [{$ref: '#/components/schemas/Pet'}, {properties: {wings: {type: integer}}}]}
    Furry: {oneOf: [{$ref: '#/components/schemas/Cat'}, {$ref: '#/components/schemas/Dog'}]}
    Nested: {oneOf: [{$ref: '#/components/schemas/Bird'}, {$ref: '#/components/schemas/Furry'}]}
    CatOrId: {oneOf: [{$ref: '#/components/schemas/Cat'}, {type: string}]}
    # No mapping, beside a branch from outside the family.
    Item: {required: [kind], properties: {kind: {type: string}}, discriminator: {propertyName: kind}}
    Book: {allOf: [{$ref: '#/components/schemas/Item'}, {properties: {pages: {type: integer}}}]}
    Disc: {allOf: [{$ref: '#/components/schemas/Item'}, {properties: {minutes: {type: integer}}}]}
    Stock: {oneOf: [{$ref: '#/components/schemas/Book'}, {$ref: '#/components/schemas/Disc'}, {$ref: '#/components/schemas/Bank'}]}
    # A subtype has a discriminator of its own, on another property.
    Vehicle: {properties: {kind: {type: string}}, discriminator: {propertyName: kind, mapping: {car: Car, boat: Boat}}}
    Boat: {allOf: [{$ref: '#/components/schemas/Vehicle'}, {properties: {sails: {type: integer}}}]}
    Car:
      allOf: [{$ref: '#/components/schemas/Vehicle'}, {required: [fuel], properties: {fuel: {type: string}}}]
      discriminator: {propertyName: fuel, mapping: {gas: Gas, volt: Volt}}
    Gas: {allOf: [{$ref: '#/components/schemas/Car'}, {properties: {litres: {type: integer}}}]}
    Volt: {allOf: [{$ref: '#/components/schemas/Car'}, {properties: {kwh: {type: integer}}}]}
    Ride: {oneOf: [{$ref: '#/components/schemas/Boat'}, {$ref: '#/components/schemas/Gas'}, {$ref: '#/components/schemas/Volt'}]}
    Frame: {required: [op], properties: {op: {type: integer}}, discriminator: {propertyName: op, mapping: {'1': Ping}}}
    Ping: {allOf: [{$ref: '#/components/schemas/Frame'}, {required: [echo], properties: {echo: {type: [string, 'null'], default: null}}}]}
    Card: {required: [id, last4, brand], properties: {id: {type: string}, last4: {type: string}, brand: {type: string}}}
    Bank: {required: [id, iban], properties: {id: {type: string}, iban: {type: string}}}
    Source: {oneOf: [{$ref: '#/components/schemas/Card'}, {$ref: '#/components/schemas/Bank'}]}
    Agenda:
      properties: {owner: {type: string}}
      additionalProperties: {required: [due], properties: {due: {type: string, format: date}, what: {type: string}}}
    Word: {type: string}
    Login: {required: [type], properties: {type: {type: string}, key: {type: string}}, discriminator: {propertyName: type}}
    Vault:
      allOf: [{$ref: '#/components/schemas/Login'}]
      properties: {key: {type: string, format: password}, pin: {$ref: '#/components/schemas/Word', format: password}}
      additionalProperties: {type: string, format: password}
