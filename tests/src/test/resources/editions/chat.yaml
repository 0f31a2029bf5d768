openapi: 3.1.0
info: {title: Chat, version: '1'}
paths:
  /chats:
    post:
      operationId: chat
      parameters: [{name: limit, in: query, schema: {oneOf: [{type: integer}, {type: boolean}]}}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Chat'}}}}
      responses: {'204': {description: Done.}}
components:
  schemas:
    Chat:
      required: [messages]
      properties:
        messages: {type: array, items: {$ref: '#/components/schemas/Message'}}
        stop:
          oneOf:
            - {type: string}
            - {type: integer}
            - {title: array, type: array, items: {type: string}}
            - {title: array, type: array, items: {type: integer}}
    Message: {oneOf: [{$ref: '#/components/schemas/UserMessage'}, {$ref: '#/components/schemas/Reply'}]}
    Reply: {oneOf: [{$ref: '#/components/schemas/Answer'}, {$ref: '#/components/schemas/Refusal'}]}
    UserMessage:
      required: [role, content, id]
      properties:
        role: {enum: [user]}
        content: {oneOf: [{type: string}, {type: array, items: {type: string}}]}
        id: {type: integer, default: 7}
        name: {type: string}
        value: {type: boolean}
    Answer:
      required: [role, id, name]
      properties: {role: {enum: [answer]}, content: {type: string}, id: {type: integer}, name: {type: string}, value: {type: boolean}}
    Refusal:
      required: [role, id]
      properties: {role: {enum: [refusal]}, content: {type: string}, id: {type: integer}, name: {type: [string, 'null']}, value: {type: boolean}}
    Running: {required: [since], properties: {since: {type: string}}}
    State:
      oneOf:
        - allOf: [{$ref: '#/components/schemas/Running'}, {required: [state], properties: {state: {enum: [running]}}}]
        - allOf: [{$ref: '#/components/schemas/Running'}, {required: [state], properties: {state: {enum: [paused]}}}]
        - {required: [state], properties: {state: {enum: [idle]}}}
    Command:
      oneOf:
        - {required: [Move], properties: {Move: {type: integer}}}
        - {required: [Say], properties: {Say: {type: string}}}
        - {type: string, enum: [Quit]}
    Figure:
      type: object
      required: [$type]
      anyOf: [{$ref: '#/components/schemas/Ring'}, {$ref: '#/components/schemas/Bar'}]
      discriminator: {propertyName: $type, mapping: {ring: Ring, bar: Bar}}
    Ring: {properties: {radius: {type: integer}, $type: {enum: [ring]}}}
    Bar: {properties: {length: {type: integer}}}
    Secret: {type: string, format: password}
    Login:
      required: [user, password]
      properties:
        user: {type: string}
        password: {$ref: '#/components/schemas/Secret'}
        earlier: {type: array, items: {type: string, format: password}}
        pin: {oneOf: [{type: string, format: password}, {type: integer}]}
