openapi: 3.1.0
info: {title: Pets, version: '1'}
paths:
  /pets/{id}:
    get:
      tags: [pet]
      operationId: getPet
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      responses:
        '200': {description: The pet., content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}}}}
components:
  schemas:
    Pet:
      required: [pet_name]
      properties:
        pet_name: {type: string}
        status: {$ref: '#/components/schemas/Status'}
        food: {$ref: '#/components/schemas/Food'}
        born: {type: string, format: date-time}
        price: {type: number}
        weight: {type: number, format: double}
        owner: {type: [string, 'null']}
        photo: {type: string, format: byte}
        notes: {}
    Status: {type: string, enum: [on-sale, sold, '1']}
    Size: {type: integer, enum: [1, 2]}
    Food:
      oneOf: [{type: string}, {type: integer}, {$ref: '#/components/schemas/Mix'}]
    Mix:
      required: [grain_share]
      properties:
        grain_share: {type: integer}
    Home:
      required: [kind]
      discriminator: {propertyName: kind}
      properties:
        kind: {type: string}
    Cage:
      allOf: [{$ref: '#/components/schemas/Home'}, {properties: {bar_count: {type: integer}}}]
    Toy:
      discriminator: {propertyName: kind}
      properties:
        colour: {type: string}
    Ball:
      allOf: [{$ref: '#/components/schemas/Toy'}, {properties: {radius: {type: integer}}}]
