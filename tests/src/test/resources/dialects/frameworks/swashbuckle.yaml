# A boat yard, in the manner of the two older generators for ASP.NET Core: paths as Swashbuckle, schemas as NSwag.
x-generator: NSwag v14
openapi: 3.0.4
info: {title: Yard, version: v1}
paths:
  /api/Boats:
    post:
      tags: [Boats]
      parameters:
        - {name: hull, in: query, x-position: 1, schema: {oneOf: [{nullable: true, oneOf: [{$ref: '#/components/schemas/Hull'}]}]}}
      requestBody:
        content:
          application/json-patch+json: &boat {schema: {$ref: '#/components/schemas/Boat'}}
          application/json: *boat
          text/json: *boat
          application/*+json: *boat
      responses:
        '200': {description: OK, content: {text/plain: *boat, application/json: *boat, text/json: *boat}}
        '404':
          description: Not Found
          content: {text/plain: &problem {schema: {$ref: '#/components/schemas/ProblemDetails'}}, application/json: *problem, text/json: *problem}
  /api/Boats/plans:
    post:
      tags: [Boats]
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties: {sheets: {type: array, items: {type: string, format: binary}}, hull: {$ref: '#/components/schemas/Hull'}}
            encoding: {sheets: {style: form}, hull: {style: form}}
      responses:
        '200':
          description: OK
          content: {text/plain: &file {schema: {type: string, format: binary}}, application/json: *file, text/json: *file}
components:
  schemas:
    Hull: {type: integer, description: '', x-enumNames: [Wood, Steel], enum: [0, 1]}
    Gear: {type: integer, description: '', x-enumFlags: true, x-enumNames: [Oars, Anchor, Radio], enum: [1, 2, 4]}
    Boat:
      type: object
      additionalProperties: false
      properties:
        id: {type: string, format: guid}
        name: {type: string, nullable: true}
        hull: {nullable: true, oneOf: [{$ref: '#/components/schemas/Hull'}]}
        inDock: {type: string, format: duration}
        gear: {$ref: '#/components/schemas/Gear'}
        rig: {nullable: true, oneOf: [{$ref: '#/components/schemas/Rig'}]}
    Rig:
      type: object
      x-abstract: true
      additionalProperties: false
      required: [discriminator]
      discriminator: {propertyName: discriminator, mapping: {Sloop: '#/components/schemas/Sloop'}}
      properties: {height: {type: number, format: double}, discriminator: {type: string}}
    Sloop:
      allOf:
        - $ref: '#/components/schemas/Rig'
        - {type: object, additionalProperties: false, properties: {jibs: {type: integer, format: int32}}}
    ProblemDetails:
      type: object
      additionalProperties: {}
      properties: {title: {type: string, nullable: true}, status: {type: integer, format: int32, nullable: true}}
