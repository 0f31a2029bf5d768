# A tool hire, in the manner of ASP.NET Core 10's own generator.
openapi: 3.1.1
info: {title: Hire | v1, version: 1.0.0}
paths:
  /tools:
    post:
      tags: [Tools]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Tool'}}}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {oneOf: [{type: 'null'}, {$ref: '#/components/schemas/Tool'}]}}}}
        '400': {description: Bad Request, content: {application/problem+json: {schema: {$ref: '#/components/schemas/HttpValidationProblemDetails'}}}}
  /manuals:
    post:
      tags: [Tools]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [cover, pages]
              allOf:
                - {type: object, properties: {cover: {$ref: '#/components/schemas/IFormFile'}}}
                - {type: object, properties: {pages: {$ref: '#/components/schemas/IFormFileCollection'}}}
      responses:
        '200': {description: OK, content: {application/pdf: {schema: {$ref: '#/components/schemas/Stream'}}}}
        '400': {description: Bad Request, content: {application/pdf: {schema: {$ref: '#/components/schemas/HttpValidationProblemDetails'}}}}
    put:
      tags: [Tools]
      description: A controller's form model with a file is listed as URL-encoded, and only multipart can fill it.
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {type: object, properties: {Owner.Name: {type: string}, Scan: {$ref: '#/components/schemas/IFormFile'}}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/FileContentHttpResult'}}}}
components:
  schemas:
    IFormFile: {type: string, format: binary}
    IFormFileCollection: {type: array, items: {$ref: '#/components/schemas/IFormFile'}}
    Stream: {type: string, format: binary}
    FileContentHttpResult:
      type: object
      properties: {contentType: {type: string}, fileDownloadName: {type: ['null', string]}, fileContents: {type: string, format: byte}}
    Wear: {enum: [New, Worn]}
    Aisle: {type: integer}
    Tool:
      type: object
      required: [name, days, drive]
      properties:
        name: {type: string}
        days: {type: [integer, string], format: int32, pattern: '^-?(?:0|[1-9]\d*)$'}
        kilos: {type: ['null', number, string], format: double, pattern: '^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$'}
        wear: {oneOf: [{type: 'null'}, {$ref: '#/components/schemas/Wear'}]}
        aisle: {$ref: '#/components/schemas/Aisle'}
        drive: {$ref: '#/components/schemas/Drive'}
        hire: {$ref: '#/components/schemas/Hire'}
    # An abstract class has a discriminator.
    Drive:
      type: object
      required: [$type]
      anyOf: [{$ref: '#/components/schemas/DriveMains'}, {$ref: '#/components/schemas/DriveBattery'}]
      discriminator: {propertyName: $type, mapping: {mains: '#/components/schemas/DriveMains', battery: '#/components/schemas/DriveBattery'}}
    DriveMains: {properties: {$type: {type: string, enum: [mains]}, label: {type: string}}}
    DriveBattery: {properties: {$type: {type: string, enum: [battery]}, label: {type: string}}}
    # One that can be made has none, and is itself the branch without a tag.
    Hire: {type: object, anyOf: [{$ref: '#/components/schemas/HireTrade'}, {$ref: '#/components/schemas/HireBase'}]}
    HireTrade: {required: [$type], properties: {$type: {type: string, enum: [trade]}, firm: {type: string}, by: {type: string}}}
    HireBase: {properties: {by: {type: string}}}
    HttpValidationProblemDetails:
      type: object
      properties:
        title: {type: ['null', string]}
        status: {type: ['null', integer, string], format: int32, pattern: '^-?(?:0|[1-9]\d*)$'}
        errors: {type: object, additionalProperties: {type: array, items: {type: string}}}
