# A recipe box, in the manner of NestJS.
openapi: 3.0.0
info: {title: Recipes, description: '', version: '1.0', contact: {}}
tags: []
servers: []
paths:
  /recipes/{id}:
    put:
      tags: [Recipes]
      operationId: RecipesController_save
      parameters:
        - {name: id, required: true, in: path, schema: {type: number}}
        # What a property with an initial value and no type becomes.
        - {name: serves, required: false, in: query, schema: {$ref: '#/components/schemas/Object'}}
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/RecipeDto'}}}}
      responses:
        '200': {description: '', content: {application/json: {schema: {$ref: '#/components/schemas/RecipeDto'}}}}
        '400': {description: '', content: {application/json: {schema: {$ref: '#/components/schemas/ErrorDto'}}}}
        '401': {description: ''}
  /recipes/photo:
    post:
      tags: [Recipes]
      operationId: RecipesController_crop
      parameters: []
      requestBody: {required: true, content: {multipart/form-data: {schema: {$ref: '#/components/schemas/PhotoDto'}}}}
      responses:
        '201': {description: '', content: {application/json: {schema: {$ref: '#/components/schemas/StreamableFile'}}}}
  /recipes/book:
    get:
      tags: [Recipes]
      operationId: RecipesController_print
      parameters: []
      responses:
        '200': {description: '', content: {application/pdf: {schema: {type: string, format: binary}}}}
        '404': {description: '', content: {application/pdf: {schema: {$ref: '#/components/schemas/ErrorDto'}}}}
components:
  schemas:
    Object: {type: object, properties: {}}
    StreamableFile: {type: object, properties: {}}
    Level: {type: string, enum: [easy, hard]}
    Stars: {type: number, enum: [1, 2], x-enumNames: [Good, Great]}
    CookDto: {type: object, required: [name], properties: {name: {type: string}}}
    BakeDto: {type: object, required: [type, degrees], properties: {type: {type: string, enum: [bake]}, degrees: {type: number}}}
    BoilDto: {type: object, required: [type], properties: {type: {type: string, enum: [boil]}, salt: {type: boolean}}}
    RecipeDto:
      type: object
      required: [note, cook, level, step]
      properties:
        note: {type: string, nullable: true}
        # What `string | null` becomes unless its decorator names the type.
        source: {type: object, nullable: true}
        cook: {nullable: true, type: object, allOf: [{$ref: '#/components/schemas/CookDto'}]}
        level: {nullable: true, allOf: [{$ref: '#/components/schemas/Level'}]}
        season: {type: string, enum: [summer, winter], nullable: true}
        stars: {allOf: [{$ref: '#/components/schemas/Stars'}]}
        step:
          oneOf: [{$ref: '#/components/schemas/BakeDto'}, {$ref: '#/components/schemas/BoilDto'}]
          discriminator: {propertyName: type, mapping: {bake: '#/components/schemas/BakeDto', boil: '#/components/schemas/BoilDto'}}
    PhotoDto: {type: object, required: [file], properties: {file: {type: string, format: binary}, width: {type: number}}}
    ErrorDto:
      type: object
      required: [statusCode, message]
      properties:
        statusCode: {type: number}
        message: {oneOf: [{type: string}, {type: array, items: {type: string}}]}
        error: {type: string}
