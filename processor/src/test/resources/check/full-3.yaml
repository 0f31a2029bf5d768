# Every field of OpenAPI 3. A line that ends in versions is for those alone.
# A name or text that is the author's free choice begins with "my".
openapi: 3.0.4 # 3.0
openapi: 3.1.1 # 3.1
openapi: 3.2.0 # 3.2
$self: https://my.invalid/api # 3.2
jsonSchemaDialect: https://spec.openapis.org/oas/3.1/dialect/base # 3.1 3.2
info:
  title: my title
  version: my version
  summary: my summary # 3.1 3.2
  description: my text
  termsOfService: my terms
  contact: {name: my name, url: my url, email: my address}
  license:
    name: my license
    url: my url # 3.0
    identifier: my id # 3.1 3.2
externalDocs: {url: my url, description: my text}
servers:
  - url: my/{myStage}
    name: my name # 3.2
    description: my text
    variables: {myStage: {default: myTest, enum: [myTest], description: my text}}
tags:
  - name: myTag
    description: my text
    externalDocs: {url: my url}
    summary: my summary # 3.2
    kind: my kind # 3.2
  - {name: myChild, parent: myTag} # 3.2
security: [{myKey: []}]
paths:
  /notes/{myId}:
    summary: my summary
    description: my text
    servers: [{url: my url}]
    parameters:
      - {name: myId, in: path, required: true, style: label, explode: true, schema: {type: string}}
    put:
      operationId: myPut
      tags: [myTag]
      summary: my summary
      description: my text
      deprecated: true
      externalDocs: {url: my url}
      servers: [{url: my other url}]
      security: [{myOAuth: [myScope], myBasic: []}]
      parameters:
        - $ref: '#/components/parameters/myLimit'
        - {name: myFilter, in: header, content: {application/json: {schema: {type: object}}}}
      requestBody: {$ref: '#/components/requestBodies/myForm'}
      responses:
        '200': {$ref: '#/components/responses/myAnswer'}
        default: {description: my text}
      callbacks: {myCallback: {$ref: '#/components/callbacks/myCallback'}}
    query: {operationId: myQuery} # 3.2
    additionalOperations: {myCOPY: {operationId: myCopy}} # 3.2
  /shared: {$ref: '#/components/pathItems/myItem'} # 3.1 3.2
webhooks: {myHook: {post: {operationId: myHook}}} # 3.1 3.2
components:
  pathItems: {myItem: {get: {operationId: myGet}}} # 3.1 3.2
  mediaTypes: # 3.2
    myLines: {description: my text, itemSchema: {type: integer}} # 3.2
    myParts: {prefixEncoding: [{contentType: my/type}], itemEncoding: {encoding: {myPart: {contentType: my/type}}}} # 3.2
  parameters:
    myLimit:
      name: myLimit
      in: query
      description: my text
      required: true
      deprecated: true
      allowEmptyValue: true
      allowReserved: true
      schema: {type: string}
      examples: {myExample: {$ref: '#/components/examples/myExample'}}
  examples:
    myExample: {summary: my summary, description: my text, value: my value}
    myLarge: {externalValue: my url}
    myData: {dataValue: my value, serializedValue: my text} # 3.2
  requestBodies:
    myForm:
      description: my text
      required: true
      content:
        multipart/form-data:
          schema: {properties: {myPart: {type: array, items: {type: string}}}}
          encoding:
            myPart:
              contentType: my/type
              style: pipeDelimited
              explode: false
              allowReserved: true
              headers: {myHeader: {$ref: '#/components/headers/myHeader'}}
  responses:
    myAnswer:
      summary: my summary # 3.2
      description: my text
      headers: {myHeader: {$ref: '#/components/headers/myHeader'}}
      links: {myLink: {$ref: '#/components/links/myLink'}}
      content:
        application/json: {schema: {$ref: '#/components/schemas/myNote'}, example: my value}
  headers:
    myHeader: {description: my text, required: true, deprecated: true, style: simple, explode: true, schema: {type: integer}}
  links:
    myLink: {operationId: myPut, description: my text, parameters: {myId: my value}, requestBody: my value, server: {url: my url}}
  callbacks:
    myCallback: {myUrl: {post: {operationId: myCall}}}
  securitySchemes:
    myKey: {type: apiKey, in: query, name: myKey, description: my text}
    myBasic: {type: http, scheme: basic}
    myBearer: {type: http, scheme: bearer, bearerFormat: my format}
    myOpenId: {type: openIdConnect, openIdConnectUrl: my url}
    myOAuth:
      type: oauth2
      deprecated: true # 3.2
      oauth2MetadataUrl: my url # 3.2
      flows:
        authorizationCode: {authorizationUrl: my url, tokenUrl: my url, refreshUrl: my url, scopes: {myScope: my text}}
        deviceAuthorization: {deviceAuthorizationUrl: my url, tokenUrl: my url, scopes: {}} # 3.2
  schemas:
    myNote:
      type: object
      title: my title
      description: my text
      deprecated: true
      externalDocs: {url: my url}
      xml: {name: myName, namespace: my:space, prefix: my}
      required: [myText]
      minProperties: 1
      maxProperties: 9
      additionalProperties: {type: boolean}
      properties:
        myText: {type: string, minLength: 1, maxLength: 9, pattern: my, default: myText, readOnly: true}
        myDay: {type: string, format: date, writeOnly: true, xml: {attribute: true}}
        myCount: {type: integer, minimum: 1, maximum: 9, multipleOf: 2, enum: [2, 4]}
        myShare: {type: number, minimum: 0, exclusiveMinimum: true, nullable: true} # 3.0
        myShare: {type: [number, 'null'], exclusiveMinimum: 0, exclusiveMaximum: 1} # 3.1 3.2
        myList: {type: array, items: {type: string}, minItems: 1, maxItems: 9, uniqueItems: true, xml: {wrapped: true}}
        myPair: {type: array, prefixItems: [{type: string, const: myWord}], contains: {type: string}} # 3.1 3.2
        myBytes: {type: string, contentEncoding: base64, $comment: my text} # 3.1 3.2
        myStory: {type: string, xml: {nodeType: cdata}} # 3.2
        myOther: {not: {type: string}}
        myEither: {anyOf: [{type: string}, {type: integer}]}
    myDraft:
      allOf: [{$ref: '#/components/schemas/myNote'}, {properties: {myAge: {type: integer}}}]
    myChoice:
      oneOf: [{$ref: '#/components/schemas/myNote'}, {$ref: '#/components/schemas/myDraft'}]
      discriminator:
        propertyName: myText
        mapping: {myDraft: '#/components/schemas/myDraft'}
        defaultMapping: '#/components/schemas/myNote' # 3.2
