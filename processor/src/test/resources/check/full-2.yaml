# Every field of Swagger 2.0. A name or text that is the author's free choice begins with "my".
swagger: '2.0'
info:
  title: my title
  version: my version
  description: my text
  termsOfService: my terms
  contact: {name: my name, url: my url, email: my address}
  license: {name: my license, url: my url}
externalDocs: {url: my url, description: my text}
host: my.invalid
basePath: my
schemes: [http]
consumes: [application/json]
produces: [application/json]
tags: [{name: myTag, description: my text, externalDocs: {url: my url}}]
security: [{myKey: []}]
paths:
  /notes/{myId}:
    parameters: [{name: myId, in: path, required: true, type: string}]
    put:
      operationId: myPut
      tags: [myTag]
      summary: my summary
      description: my text
      deprecated: true
      externalDocs: {url: my url}
      schemes: [https]
      consumes: [application/json]
      produces: [text/plain]
      security: [{myOAuth: [myScope], myBasic: []}]
      parameters:
        - $ref: '#/parameters/myLimit'
        - {name: myBody, in: body, required: true, description: my text, schema: {$ref: '#/definitions/myNote'}}
        - {name: myText, in: header, type: string, minLength: 1, maxLength: 9, pattern: my, default: myText}
      responses:
        '200': {$ref: '#/responses/myAnswer'}
        default: {description: my text}
    post:
      consumes: [multipart/form-data]
      parameters:
        - {name: myFile, in: formData, type: file}
        - name: myList
          in: formData
          type: array
          collectionFormat: pipes
          items: {type: string, format: date}
          minItems: 1
          maxItems: 9
          uniqueItems: true
      responses: {'204': {description: my text}}
parameters:
  myLimit:
    name: myLimit
    in: query
    description: my text
    required: true
    allowEmptyValue: true
    type: integer
    format: int64
    minimum: 1
    maximum: 9
    exclusiveMinimum: true
    exclusiveMaximum: true
    multipleOf: 2
    enum: [2, 4]
responses:
  myAnswer:
    description: my text
    schema: {type: string}
    headers: {myHeader: {description: my text, type: array, items: {type: integer}, collectionFormat: csv}}
    examples: {my/type: my value}
securityDefinitions:
  myKey: {type: apiKey, in: query, name: myKey, description: my text}
  myBasic: {type: basic}
  myOAuth: {type: oauth2, flow: accessCode, authorizationUrl: my url, tokenUrl: my url, scopes: {myScope: my text}}
definitions:
  myNote:
    type: object
    title: my title
    description: my text
    externalDocs: {url: my url}
    xml: {name: myName, namespace: my:space, prefix: my}
    discriminator: myText
    required: [myText]
    minProperties: 1
    maxProperties: 9
    additionalProperties: {type: boolean}
    properties:
      myText: {type: string, example: my value}
      myDay: {type: string, readOnly: true, xml: {attribute: true}}
  myDraft:
    allOf: [{$ref: '#/definitions/myNote'}, {properties: {myAge: {type: integer}}}]
