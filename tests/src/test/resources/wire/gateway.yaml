swagger: '2.0'
info: {title: Library, version: '1'}
consumes: [application/json]
produces: [application/json]
paths:
  /v1/{name}:
    get:
      operationId: getShelf
      parameters: [{name: name, in: path, required: true, type: string, pattern: 'shelves/[^/]+'}]
      responses: {'200': {description: OK, schema: {$ref: '#/definitions/Resource'}}}
  /v1/{name_1}:
    get:
      operationId: getBook
      parameters: [{name: name_1, in: path, required: true, type: string, pattern: 'shelves/[^/]+/books/[^/]+'}]
      responses: {'200': {description: OK, schema: {$ref: '#/definitions/Resource'}}}
  /v1/{name_2}:
    get:
      operationId: getFile
      parameters: [{name: name_2, in: path, required: true, type: string, pattern: 'files/.+'}]
      responses: {'200': {description: OK, schema: {$ref: '#/definitions/Resource'}}}
  /v1/{name}:count:
    get:
      operationId: countShelf
      parameters: [{name: name, in: path, required: true, type: string, pattern: 'shelves/[^/]+'}]
      responses: {'200': {description: OK, schema: {$ref: '#/definitions/Resource'}}}
  /v1/{book.name}:
    put:
      operationId: putBook
      parameters: [{name: book.name, in: path, required: true, type: string, pattern: '^shelves/[^/]+/books/[^/]+$'}]
      responses: {'200': {description: OK, schema: {$ref: '#/definitions/Resource'}}}
  /v1/{parent}/books:
    get:
      operationId: listBooks
      parameters: [{name: parent, in: path, required: true, type: string, pattern: 'shelves/[^/]+'}]
      responses: {'200': {description: OK, schema: {$ref: '#/definitions/Resource'}}}
  /v1/{name=jobs/*}/steps/{step}:cancel:
    post:
      operationId: cancelStep
      parameters: [{name: name, in: path, required: true, type: string}, {name: step, in: path, required: true, type: string}]
      responses: {'200': {description: OK, schema: {$ref: '#/definitions/Resource'}}}
  /roles/{arn}:
    get:
      operationId: getRole
      parameters: [{name: arn, in: path, required: true, type: string, pattern: 'arn:role/.+'}]
      responses: {'200': {description: OK, schema: {$ref: '#/definitions/Resource'}}}
  /v1/things:
    get:
      operationId: listThings
      parameters:
        - {name: 'labels[string]', in: query, type: string}
        - {name: 'filter.sizes[integer]', in: query, type: integer, format: int32}
        - {name: flags, in: query, type: boolean, description: This is a request variable of the map type.}
        - {name: 'page[string]', in: query, type: string}
        - {name: 'page[size]', in: query, type: string}
      responses: {'200': {description: OK, schema: {$ref: '#/definitions/Resource'}}}
  /v1/ticks:
    get:
      operationId: watchTicks
      produces: [application/json, application/x-own-notation]
      responses:
        '200':
          description: A successful response.(streaming responses)
          schema:
            type: object
            title: Stream result of Tick
            properties: {result: {$ref: '#/definitions/Tick'}, error: {$ref: '#/definitions/rpcStatus'}}
        default: {description: Failed., schema: {$ref: '#/definitions/rpcStatus'}}
    post:
      operationId: addTicks
      parameters: [{name: body, in: body, required: true, description: ' (streaming inputs)', schema: {$ref: '#/definitions/Tick'}}]
      responses: {'204': {description: OK}}
  /v1/outcome:
    get:
      operationId: getOutcome
      responses:
        '200':
          description: No stream.
          schema: {type: object, properties: {result: {$ref: '#/definitions/Tick'}, error: {$ref: '#/definitions/rpcStatus'}}}
  /v1/logs:
    get:
      operationId: tailLogs
      x-fern-streaming: true
      responses: {'200': {description: OK, schema: {$ref: '#/definitions/Tick'}}}
definitions:
  Resource: {type: object, required: [name], properties: {name: {type: string}}}
  Tick: {type: object, required: [n], properties: {n: {type: integer, format: int32}}}
  rpcStatus: {type: object, properties: {code: {type: integer, format: int32}, message: {type: string}}}
