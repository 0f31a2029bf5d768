openapi: 3.1.0
info: {title: Patches, version: '1'}
paths:
  /drawing:
    patch:
      operationId: changeDrawing
      requestBody:
        required: true
        content: {application/merge-patch+json: {schema: {$ref: '#/components/schemas/Drawing'}}}
      responses: {'204': {description: Changed.}}
components:
  schemas:
    Drawing:
      properties:
        figure: {$ref: '#/components/schemas/Figure'}
        owner: {$ref: '#/components/schemas/Owner'}
        pet: {$ref: '#/components/schemas/Pet'}
        size: {oneOf: [{type: integer}, {type: boolean}]}
        layers: {additionalProperties: {$ref: '#/components/schemas/Figure'}}
        all: {type: array, items: {$ref: '#/components/schemas/Figure'}}
    Figure:
      oneOf: [$ref: '#/components/schemas/Circle', $ref: '#/components/schemas/Square']
      discriminator: {propertyName: kind}
    Circle:
      required: [radius]
      properties:
        radius: {type: integer, minimum: 1}
        label: {type: string}
        fill: {type: string}
        inner: {$ref: '#/components/schemas/Circle'}
    Square:
      required: [side]
      properties:
        side: {type: integer}
        label: {type: string}
        fill: {type: boolean}
        inner: {$ref: '#/components/schemas/Square'}
    Owner:
      oneOf: [{type: string}, {required: [name], properties: {name: {type: string}, nick: {type: string}}}]
    Pet:
      required: [type, name]
      properties: {type: {type: string}, name: {type: string}}
      discriminator: {propertyName: type}
    Cat:
      allOf: [$ref: '#/components/schemas/Pet', {required: [lives], properties: {lives: {type: integer}}}]
