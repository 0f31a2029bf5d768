# An apiary, in the manner of grpc-gateway's protoc-gen-openapiv2.
swagger: '2.0'
info: {title: apiary/v1/hives.proto, version: version not set}
tags: [{name: Hives}]
consumes: [application/json]
produces: [application/json]
paths:
  /v1/{hive.name}:
    patch:
      tags: [Hives]
      operationId: Hives_UpdateHive
      parameters:
        - {name: hive.name, in: path, required: true, type: string, pattern: 'yards/[^/]+/hives/[^/]+'}
        - {name: hive, in: body, required: true, schema: {$ref: '#/definitions/v1Hive'}}
        - {name: updateMask, in: query, required: false, type: string}
      responses:
        '200': {description: Done., schema: {$ref: '#/definitions/v1Hive'}}
        default: &failure {description: Failed., schema: {$ref: '#/definitions/rpcStatus'}}
  /v1/hives:watch:
    get:
      tags: [Hives]
      operationId: Hives_WatchHives
      parameters:
        - {name: 'labels[string]', in: query, required: false, type: string}
      responses:
        '200':
          description: Done.(streaming responses)
          schema:
            type: object
            title: Stream result of v1Hive
            properties: {result: {$ref: '#/definitions/v1Hive'}, error: {$ref: '#/definitions/rpcStatus'}}
        default: *failure
  /v1/sounds:filter:
    post:
      tags: [Hives]
      operationId: Hives_FilterSound
      parameters:
        - {name: body, in: body, required: true, schema: {$ref: '#/definitions/v1Sound'}}
      responses:
        '200': {description: Done., schema: {$ref: '#/definitions/apiHttpBody'}}
        default: *failure
  /v1/sounds:export:
    get:
      tags: [Hives]
      operationId: Hives_ExportSounds
      responses:
        '200':
          description: Done.(streaming responses)
          schema:
            type: object
            title: Stream result of apiHttpBody
            properties: {result: {$ref: '#/definitions/apiHttpBody'}, error: {$ref: '#/definitions/rpcStatus'}}
        default: *failure
definitions:
  v1Mood: {type: string, enum: [MOOD_UNSPECIFIED, CALM, SWARMING], default: MOOD_UNSPECIFIED}
  v1Queen: {type: object, properties: {marked: {type: boolean}}}
  v1Hive:
    type: object
    properties:
      bees: {type: string, format: int64}
      frames: {type: integer, format: int64}
      mood: {$ref: '#/definitions/v1Mood'}
      # The members of a oneof are plain properties.
      queen: {$ref: '#/definitions/v1Queen'}
      queenlessSince: {type: string, format: date-time}
      keeper: {$ref: '#/definitions/protobufAny'}
  v1Sound: {type: object, properties: {wave: {type: string, format: byte}}}
  apiHttpBody:
    type: object
    properties:
      contentType: {type: string}
      data: {type: string, format: byte}
      extensions: {type: array, items: {type: object, $ref: '#/definitions/protobufAny'}}
  protobufAny: {type: object, properties: {'@type': {type: string}}, additionalProperties: {}}
  rpcStatus:
    type: object
    properties:
      code: {type: integer, format: int32}
      message: {type: string}
      details: {type: array, items: {type: object, $ref: '#/definitions/protobufAny'}}
