openapi: 3.2.0
info: {title: Events, version: '1'}
paths:
  /chunks:
    get:
      operationId: chunks
      responses:
        '200': {description: No property is required., content: {text/event-stream: {schema: {$ref: '#/components/schemas/Chunk'}}}}
  /ticks:
    get:
      operationId: ticks
      responses:
        '200': {description: One is., content: {text/event-stream: {schema: {$ref: '#/components/schemas/Tick'}}}}
  /lines:
    get:
      operationId: lines
      responses:
        '200': {description: Lines., content: {application/jsonl: {itemSchema: {$ref: '#/components/schemas/Chunk'}}}}
  /outcomes:
    get:
      operationId: outcomes
      responses:
        '200':
          description: Errors are items.
          content:
            text/event-stream:
              schema:
                oneOf:
                  - $ref: '#/components/schemas/Tick'
                  - $ref: '#/components/schemas/StreamError'
                  - {title: Failed, required: [error], properties: {error: {type: string}}}
  /feed:
    get:
      operationId: feed
      responses:
        '200':
          description: Whole events, with a discriminator.
          content:
            text/event-stream:
              x-speakeasy-sse-sentinel: '[END]'
              schema: {$ref: '#/components/schemas/FeedEvent'}
    post:
      operationId: publish
      requestBody: {required: true, content: {text/event-stream: {schema: {$ref: '#/components/schemas/FeedEvent'}}}}
      responses: {'204': {description: Taken.}}
  /runs:
    get:
      operationId: runs
      responses:
        '200': {description: Whole events in nested choices., content: {text/event-stream: {schema: {$ref: '#/components/schemas/RunEvent'}}}}
  /wrapped:
    get:
      operationId: wrapped
      responses:
        '200':
          description: One whole event without a name.
          content: {text/event-stream: {schema: {required: [data], properties: {data: {$ref: '#/components/schemas/Tick'}}}}}
  /encoded:
    get:
      operationId: encoded
      responses:
        '200':
          description: One whole event with JSON in a string.
          content:
            text/event-stream:
              schema:
                properties:
                  event: {const: tick}
                  data: {type: string, contentMediaType: application/json, contentSchema: {$ref: '#/components/schemas/Tick'}}
  /channel:
    get:
      operationId: channel
      responses:
        '200':
          description: As TypeSpec writes it.
          content:
            text/event-stream:
              itemSchema:
                type: object
                required: [event]
                properties: {event: {type: string}, data: {type: string}}
                oneOf:
                  - properties: {event: {const: joined}, data: {contentMediaType: application/json, contentSchema: {$ref: '#/components/schemas/Joined'}}}
                  - properties: {event: {const: left}, data: {contentMediaType: application/json, contentSchema: {$ref: '#/components/schemas/Left'}}}
                  - properties: {event: {const: banned}, data: {contentMediaType: application/json, contentSchema: {$ref: '#/components/schemas/Left'}}}
                  - properties: {data: {const: '[done]', contentMediaType: text/plain}}
                    x-ms-sse-terminal-event: true
  /mixed:
    get:
      operationId: mixed
      responses:
        '200':
          description: Text beside JSON.
          content:
            text/event-stream:
              itemSchema:
                properties: {data: {type: string}}
                oneOf:
                  - properties: {event: {const: log}}
                  - properties: {event: {const: quote}, data: {contentMediaType: application/json, contentSchema: {type: string}}}
                  - properties: {event: {const: error}, data: {contentMediaType: application/json, contentSchema: {properties: {why: {type: string}}}}}
  /words:
    get:
      operationId: words
      responses:
        '200':
          description: As FastAPI writes it.
          content:
            text/event-stream:
              itemSchema:
                required: [data]
                properties:
                  data: {type: string, contentMediaType: application/json, contentSchema: {type: string}}
                  event: {type: string}
                  id: {type: string}
                  retry: {type: integer, minimum: 0}
  /moves:
    get:
      operationId: moves
      responses:
        '200':
          description: As ASP.NET Core writes it.
          content:
            text/event-stream:
              itemSchema:
                required: [data]
                properties:
                  data: {anyOf: [{$ref: '#/components/schemas/Joined'}, {$ref: '#/components/schemas/Left'}]}
                  event: {type: string, enum: [Joined, Left]}
  /blocks:
    get:
      operationId: blocks
      responses:
        '200': {description: The tag is the name., content: {text/event-stream: {schema: {$ref: '#/components/schemas/Block'}}}}
components:
  schemas:
    Chunk: {type: object, properties: {text: {type: string}}}
    Tick: {type: object, required: [n], properties: {n: {type: integer, format: int32}}}
    Joined: {type: object, required: [user], properties: {user: {type: string}}}
    Left: {type: object, required: [user], properties: {user: {type: string}}}
    StreamError: {type: object, required: [code], properties: {code: {type: string}}}
    FeedEvent:
      oneOf: [{$ref: '#/components/schemas/Rise'}, {$ref: '#/components/schemas/Fall'}, {$ref: '#/components/schemas/Remark'}]
      discriminator:
        propertyName: event
        mapping: {rise: '#/components/schemas/Rise', fall: '#/components/schemas/Fall', remark: '#/components/schemas/Remark'}
    Rise:
      required: [event, data]
      properties: {event: {const: rise}, data: {$ref: '#/components/schemas/Tick'}, id: {type: string}, retry: {type: integer, format: int32}}
    Fall: {required: [event, data], properties: {event: {const: fall}, data: {$ref: '#/components/schemas/Tick'}}}
    Remark: {required: [event, data], properties: {event: {const: remark}, data: {type: string}}}
    RunEvent:
      oneOf:
        - oneOf: [{$ref: '#/components/schemas/Rise'}, {$ref: '#/components/schemas/Fall'}]
        - {title: Broke, required: [event, data], properties: {event: {enum: [error]}, data: {$ref: '#/components/schemas/StreamError'}, stray: {type: boolean}}}
        - {title: Over, required: [event, data], properties: {event: {enum: [done]}, data: {type: string, enum: ['[DONE]']}}}
    Block:
      oneOf: [{$ref: '#/components/schemas/BlockStart'}, {$ref: '#/components/schemas/BlockStop'}]
    BlockStart: {required: [type, index], properties: {type: {const: start}, index: {type: integer, format: int32}}}
    BlockStop: {required: [type, index], properties: {type: {const: stop}, index: {type: integer, format: int32}}}
