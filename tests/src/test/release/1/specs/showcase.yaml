openapi: 3.1.0
info: {title: Showcase, version: '1'}
paths: {}
components:
  schemas:
    plan:
      required: [name, entitlements]
      properties:
        name: {type: string, minLength: 1}
        entitlements: {$ref: '#/components/schemas/entitlements'}
    entitlements:
      properties:
        maxGroups: {type: integer, minimum: 0}
        maxUsers: {type: integer}
    Psp: {type: string, enum: [apple, google, none]}
    Subscription:
      required: [psp]
      properties:
        psp: {type: string, enum: [stripe, left]}
        level: {type: integer, enum: [1, 2, -3], x-enum-varnames: [Low, High, Below], x-enum-descriptions: [Little., Much., Less.]}
        ratio: {type: number, enum: [0.5, 1]}
        flag: {type: boolean, enum: [true]}
        address:
          required: [city]
          properties:
            city: {type: string}
    Scalars:
      properties:
        text: {type: string}
        int: {type: integer}
        long: {type: integer, format: int64}
        widened: {type: integer, maximum: 4000000000}
        big: {type: integer, format: uint64}
        float: {type: number, format: float}
        double: {type: number, format: double}
        decimal: {type: number}
        bool: {type: boolean}
        date: {type: string, format: date}
        dateTime: {type: string, format: date-time}
        timestamp: {type: string, format: timestamp}
        localTime: {type: string, format: local-time}
        localDateTime: {type: string, format: local-date-time}
        uuid: {type: string, format: uuid}
        bytes: {type: string, format: byte}
        any: {}
        anyObject: {type: object}
        list: {type: array, items: {type: [string, 'null']}}
        map: {type: object, additionalProperties: {type: integer}}
    Shape:
      required: [name, shapeType]
      discriminator: {propertyName: shapeType}
      properties:
        name: {type: string}
        shapeType: {type: string}
        style: {type: string, enum: [solid, dashed]}
    Triangle:
      allOf:
        - $ref: '#/components/schemas/Shape'
        - required: [base, height]
          properties:
            base: {type: integer}
            height: {type: integer}
    Quad:
      allOf:
        - $ref: '#/components/schemas/Shape'
        - properties:
            corner: {$ref: '#/components/schemas/Base'}
    Square:
      allOf:
        - $ref: '#/components/schemas/Quad'
        - required: [side]
          properties:
            shapeType: {const: square}
            side: {type: integer}
            look: {$ref: '#/components/schemas/Style'}
    Base:
      properties:
        x: {type: integer}
    Style:
      properties:
        colour: {type: string}
    Pet:
      oneOf: [{$ref: '#/components/schemas/Cat'}, {$ref: '#/components/schemas/Dog'}]
      discriminator: {propertyName: kind, mapping: {cat: Cat, dog: '#/components/schemas/Dog'}}
    Cat:
      properties:
        lives: {type: integer}
    Dog:
      required: [kind]
      properties:
        kind: {type: string}
        tricks: {type: array, items: {type: string}, uniqueItems: true, maxItems: 2}
    Overlap:
      anyOf: [{$ref: '#/components/schemas/Cat'}, {$ref: '#/components/schemas/OldCat'}]
    OldCat:
      properties:
        lives: {type: integer}
        age: {type: integer}
    Mixed:
      oneOf:
        - {type: string}
        - {type: string, format: date}
        - {type: number}
        - {type: integer}
        - {type: array, items: {$ref: '#/components/schemas/Mixed'}}
        - {$ref: '#/components/schemas/Cat'}
    Payment:
      required: [amount]
      properties:
        amount: {type: integer}
      oneOf:
        - {title: Card, required: [pan], properties: {pan: {type: string}}}
        - {title: Bank, required: [iban], properties: {iban: {type: string}}}
    Plain:
      properties:
        maybe: {anyOf: [{$ref: '#/components/schemas/Cat'}, {type: 'null'}]}
        size: {oneOf: [{const: small}, {const: large, description: Big.}]}
        port: {type: [integer, string]}
        a: {type: string}
        b: {type: string}
        home: {$ref: '#/components/schemas/Subscription/properties/address'}
      oneOf: [{required: [a]}, {required: [b]}]
    Account:
      required: [id, password, seat, object]
      properties:
        id: {type: integer, readOnly: true}
        password: {type: string, writeOnly: true, pattern: '^(a+)+\1$'}
        seat: {type: [string, 'null']}
        remark: {type: [string, 'null'], default: none}
        object: {const: account}
        quota: {type: integer, format: int64, default: 5000000000}
        psp: {$ref: '#/components/schemas/Psp', default: google}
        limits: {$ref: '#/components/schemas/entitlements', default: {maxUsers: 4}}
        tags: {$ref: '#/components/schemas/Tags'}
        legacy: {$ref: '#/components/schemas/Legacy'}
        old: {type: string, deprecated: true}
      additionalProperties: {type: integer}
    Legacy:
      deprecated: true
      properties:
        mode: {type: string, enum: [first]}
    Retired: {type: string, enum: [gone], deprecated: true}
    Legacies: {type: array, items: {$ref: '#/components/schemas/Legacy'}}
    Tags: {type: array, items: {type: string, maxLength: 3}}
    Kitten: {$ref: '#/components/schemas/Cat'}
    Tree: {type: array, items: {$ref: '#/components/schemas/Tree'}}
    Loop:
      oneOf: [{$ref: '#/components/schemas/Loop'}, {type: string}, {type: boolean}]
    Ping:
      anyOf: [{$ref: '#/components/schemas/Pong'}, {type: string}]
    Pong:
      anyOf: [{$ref: '#/components/schemas/Ping'}, {type: integer}]
    Feline:
      oneOf: [{$ref: '#/components/schemas/Cat'}, {$ref: '#/components/schemas/Dog'}]
      discriminator: {propertyName: kind, mapping: {tom: Cat, tabby: Cat}}
    Vehicle:
      properties:
        kind: {type: string}
      oneOf: [{$ref: '#/components/schemas/Car'}]
      discriminator: {propertyName: kind}
    Car:
      allOf: [{$ref: '#/components/schemas/Vehicle'}, {required: [doors], properties: {doors: {type: integer}}}]
    Bike:
      allOf: [{$ref: '#/components/schemas/Vehicle'}, {properties: {gears: {type: integer}}}]
    Event:
      required: [kind]
      discriminator: {propertyName: kind}
      properties:
        kind: {type: string, enum: [Alarm, Notice]}
    Alarm:
      allOf: [{$ref: '#/components/schemas/Event'}, {properties: {loud: {type: boolean}}}]
    Expr:
      anyOf:
        - {title: Left, properties: {next: {$ref: '#/components/schemas/Expr'}, left: {type: integer}}}
        - {title: Right, properties: {next: {$ref: '#/components/schemas/Expr'}, right: {type: integer}}}
    Chain:
      properties:
        next: {$ref: '#/components/schemas/Chain'}
