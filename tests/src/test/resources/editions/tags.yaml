openapi: 3.1.0
info: {title: Tags, version: '1'}
paths:
  /pets:
    post:
      operationId: addPet
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/AnyPet'}}}}
      responses:
        '200': {description: Done., content: {application/json: {schema: {$ref: '#/components/schemas/AnyPet'}}}}
components:
  schemas:
    # The discriminator is on the parent alone.
    Pet:
      required: [type]
      properties: {name: {type: string}, type: {type: string, default: cat}}
      discriminator: {propertyName: type, mapping: {cat: Cat, dog: Dog}}
    Cat: {allOf: [{$ref: '#/components/schemas/Pet'}, {properties: {lives: {type: integer}}}]}
    Dog: {allOf: [{$ref: '#/components/schemas/Pet'}, {properties: {tricks: {type: integer, maximum: 5}}}]}
    AnyPet: {oneOf: [{$ref: '#/components/schemas/Cat'}, {$ref: '#/components/schemas/Dog'}]}
    PetOrDog: {oneOf: [{$ref: '#/components/schemas/Pet'}, {$ref: '#/components/schemas/Dog'}]}
    Restated: {oneOf: [{$ref: '#/components/schemas/Cat'}, {$ref: '#/components/schemas/Dog'}], discriminator: {propertyName: type}}
    # No mapping, and the tag is optional.
    Item: {properties: {title: {type: string}, kind: {type: string}}, discriminator: {propertyName: kind}}
    Book: {allOf: [{$ref: '#/components/schemas/Item'}, {properties: {pages: {type: integer}}}]}
    GiftCard: {allOf: [{$ref: '#/components/schemas/Item'}, {properties: {worth: {type: integer}}}]}
    AnyItem: {oneOf: [{$ref: '#/components/schemas/Book'}, {$ref: '#/components/schemas/GiftCard'}]}
    # The tag is an optional constant.
    Tree: {properties: {height: {type: integer}, form: {const: tree, default: tree}}}
    Herb: {properties: {height: {type: integer}, form: {enum: [herb, spice]}}}
    Plant: {oneOf: [{$ref: '#/components/schemas/Tree'}, {$ref: '#/components/schemas/Herb'}]}
    Versioned: {oneOf: [{title: One, properties: {a: {type: string}, v: {const: 1}}}, {title: Two, properties: {a: {type: string}, v: {const: 2}}}]}
    # A tagged branch that is itself a choice, and a tagged map.
    Wire: {oneOf: [{title: Iban, required: [iban], properties: {iban: {type: string}}}, {title: Aba, required: [aba], properties: {aba: {type: string}}}]}
    Notes: {type: object, additionalProperties: {type: string}}
    Way:
      oneOf: [{$ref: '#/components/schemas/Wire'}, {$ref: '#/components/schemas/Notes'}]
      discriminator: {propertyName: by, mapping: {wire: Wire, notes: Notes}}
    # The subtypes extend the union that lists them.
    Fee:
      required: [by]
      properties: {by: {type: string}}
      oneOf: [{$ref: '#/components/schemas/Card'}, {$ref: '#/components/schemas/Cash'}]
      discriminator: {propertyName: by, mapping: {card: Card, cash: Cash}}
    Card: {allOf: [{$ref: '#/components/schemas/Fee'}, {properties: {pan: {type: string}}}]}
    Cash: {allOf: [{$ref: '#/components/schemas/Fee'}, {properties: {coins: {type: integer}}}]}
    # A base without a tag stands beside its subtypes.
    Job:
      anyOf:
        - {title: Rush, required: [$type], properties: {id: {type: string}, $type: {enum: [rush]}, fee: {type: integer}}}
        - {title: Plain, properties: {id: {type: string}}}
    Setting:
      required: [mode, since, sizes, name]
      properties:
        mode: {type: string, default: fast}
        since: {type: string, format: date, default: '2020-01-02'}
        sizes: {type: array, items: {type: integer, format: int32}, default: [1, 2]}
        name: {type: string}
