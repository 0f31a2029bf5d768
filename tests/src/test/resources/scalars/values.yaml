openapi: 3.1.0
info: {title: Values, version: '1'}
paths:
  /days/{day}:
    put:
      operationId: putDay
      parameters:
        - {name: day, in: path, required: true, schema: {type: [integer, string], format: int32, pattern: '^-?(?:0|[1-9]\d*)$'}}
        - {name: size, in: query, schema: {type: [integer, string], format: int32, pattern: '^-?(?:0|[1-9]\d*)$', minimum: 1, maximum: 50, default: 10}}
        - {name: ids, in: query, explode: false, schema: {type: array, items: {type: string, format: int64}}}
        - {name: rights, in: query, schema: {$ref: '#/components/schemas/Rights'}}
        - {name: wait, in: header, schema: {type: string, format: duration}}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Plan'}}
          application/xml: {schema: {$ref: '#/components/schemas/Plan'}}
          application/x-www-form-urlencoded: {schema: {$ref: '#/components/schemas/Plan'}}
      responses:
        '200': {description: All., content: {application/json: {schema: {$ref: '#/components/schemas/All'}}}}
  /sealed:
    post:
      operationId: addSealed
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Sealed'}}}}
      responses:
        '200': {description: It., content: {application/json: {schema: {$ref: '#/components/schemas/Sealed'}}}}
components:
  schemas:
    All:
      required: [plan, forecast, grant, chat]
      properties:
        plan: {$ref: '#/components/schemas/Plan'}
        forecast: {$ref: '#/components/schemas/Forecast'}
        grant: {$ref: '#/components/schemas/Grant'}
        chat: {$ref: '#/components/schemas/Chat'}
    Forecast:
      properties:
        degrees: {type: [integer, string], format: int32, pattern: '^-?(?:0|[1-9]\d*)$', maximum: 60, default: 20}
        rain: {type: ['null', number, string], format: double, pattern: '^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$'}
        cost: {type: [number, string], format: double, pattern: '^-?(?:0|[1-9]\d*)(?:\.\d+)?$'}
        untyped: {format: int64, pattern: '^-?(?:0|[1-9]\d*)$'}
        either: {anyOf: [{type: integer}, {type: string}], format: uint8, pattern: '^-?(?:0|[1-9]\d*)$'}
        ratio:
          format: double
          anyOf:
            - {type: [number, string], pattern: '^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$', minimum: 0}
            - {enum: [NaN, Infinity, -Infinity]}
        strict: {format: float, anyOf: [{type: number}, {enum: [NaN, Infinity, -Infinity]}]}
        plain: {type: number, format: double}
        port: {type: [integer, string], format: int32}
        zip: {type: [integer, string], pattern: '^\d{5}$'}
    Plan:
      properties:
        big: {type: string, format: int64, default: '7'}
        huge: {type: string, format: fixed64}
        count: {$ref: '#/components/schemas/Count', maximum: 900}
        price: {type: string, format: decimal, pattern: '^\d+\.\d\d$'}
        span: {type: string, format: duration}
        timeSpan: {type: string, format: date-span}
        pause: {type: string, format: duration, example: 3.5s}
        clock: {type: string, format: time}
        tiny: {type: integer, format: uint8}
        short: {type: integer, format: int16}
        link: {type: string, format: uri}
        code: {type: string, format: int32, pattern: '^\d{3}$'}
    Count: {type: string, format: int32, minimum: 500}
    Rights: {type: integer, x-enumFlags: true, x-enumNames: [Read, Write, Share], enum: [1, 2, 4]}
    Days: {type: string, x-enumFlags: true, enum: [Mon, Tue, Wed]}
    Grant:
      properties:
        rights: {$ref: '#/components/schemas/Rights', default: 3}
        days: {$ref: '#/components/schemas/Days'}
    Sealed:
      type: object
      properties:
        id: {type: string}
        never: {not: {}}
        none: {type: array, items: {not: {}}}
        pair: {type: array, prefixItems: [{type: string}], items: {not: {}}}
        empty: {type: object, additionalProperties: {not: {}}}
      unevaluatedProperties: {not: {}}
    Tags:
      properties: {id: {type: string}}
      unevaluatedProperties: {not: {}}
      allOf: [{type: object, unevaluatedProperties: {type: string}}]
    Labels:
      properties: {id: {type: string}}
      additionalProperties: {not: {}}
      allOf: [{type: object, additionalProperties: {type: string}}]
    Known: {type: string, enum: [small, large]}
    Shared: {anyOf: [{type: string}, {$ref: '#/components/schemas/Known'}]}
    Chat:
      required: [only]
      properties:
        only: {anyOf: [{type: string}, {const: one}]}
        model: {anyOf: [{$ref: '#/components/schemas/Shared'}, {type: string, enum: [huge]}], default: other}
        voice: {oneOf: [{const: ash}, {const: elm}, {type: string}, {type: 'null'}], maxLength: 5}
        azure: {type: string, enum: [a, b], x-ms-enum: {name: Azure, modelAsString: true}}
        zalando: {type: string, x-extensible-enum: [a, b]}
        narrow: {anyOf: [{type: string, pattern: '^x-'}, {enum: [a, b]}]}
