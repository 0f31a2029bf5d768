openapi: 3.1.0
info: {title: Configs, version: '1'}
paths:
  /config:
    get:
      operationId: getConfig
      parameters: [{name: filter, in: query, schema: {$ref: '#/components/schemas/Owner'}}, {name: page, in: query, schema: {type: integer}}]
      responses:
        '200': {description: Found., content: {application/json: {schema: {$ref: '#/components/schemas/Config'}}}}
    put:
      operationId: putConfig
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Config'}}}}
      responses: {'204': {description: Done.}}
  /owner:
    put:
      operationId: putOwner
      requestBody: {required: true, content: {application/xml: {schema: {$ref: '#/components/schemas/Owner'}}}}
      responses:
        '200': {description: Done., content: {application/xml: {schema: {$ref: '#/components/schemas/Owner'}}}}
components:
  schemas:
    Config:
      required: [name]
      properties:
        name: {type: string}
        due: {type: string, format: date}
        ports: {type: array, items: {type: integer}}
        limits: {type: object, additionalProperties: {type: integer}}
        owners: {type: array, items: {$ref: '#/components/schemas/Owner'}}
        source: {oneOf: [{$ref: '#/components/schemas/Mail'}, {$ref: '#/components/schemas/Phone'}]}
        shape: {oneOf: [{$ref: '#/components/schemas/Dot'}, {$ref: '#/components/schemas/Box'}], discriminator: {propertyName: kind}}
        sealed: {properties: {id: {type: string}}, additionalProperties: false}
        notes: {properties: {at: {type: string, format: date}}, additionalProperties: {type: string}}
    Owner: {properties: {id: {type: string}, since: {type: string, format: date}}}
    Mail: {properties: {mail: {type: string}, since: {type: string, format: date}}}
    Phone: {properties: {phone: {type: string}}}
    Dot: {properties: {x: {type: integer}}}
    Box: {properties: {side: {type: integer}}}
