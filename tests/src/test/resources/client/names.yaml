# Names that generated clients use themselves, and text that could end a comment.
openapi: 3.0.3
info: {title: 'Names */ "$x"', version: '1'}
tags:
  - {name: '*/ ${a} \u0041', description: '/* @param'}
paths:
  /a/{client}:
    post:
      operationId: create
      summary: '*/ $L {@link x} \u002a/'
      parameters:
        - {name: client, in: path, required: true, description: '*/ $T', schema: {type: string}}
        - {name: options, in: query, required: true, schema: {type: integer}}
        - {name: com, in: query, required: true, schema: {$ref: '#/components/schemas/String'}}
        - {name: java, in: query, required: true, schema: {type: string}}
        - {name: scala, in: query, required: true, schema: {type: string}}
        - {name: model, in: query, required: true, schema: {type: string, format: uuid}}
        - {name: UUID, in: query, schema: {type: string, format: uuid}}
        - {name: request, in: query, schema: {type: string}}
        - {name: config, in: query, deprecated: true, schema: {type: string}}
        - {name: set, in: query, schema: {type: integer}}
        - {name: values, in: query, schema: {type: array, items: {type: string}}}
        - {name: equals, in: query, schema: {}}
        - {name: wait, in: query, schema: {type: integer, format: int64}}
        - {name: toString, in: query, schema: {type: boolean}}
        - {name: dev, in: header, schema: {type: string}}
        - {name: this, in: cookie, schema: {type: string}}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CreateOptions'}
      responses:
        '200':
          description: ''
          headers: {class: {schema: {type: string}}}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Future'}
  /b:
    get: {operationId: client, responses: {'200': {$ref: '#/components/responses/ApiResponse'}}}
    put: {operationId: clientAsync, responses: {'204': {description: ''}}}
    post: {operationId: asJava, deprecated: true, responses: {'200': {$ref: '#/components/responses/Deprecated'}}}
    patch: {operationId: apply, responses: {'200': {$ref: '#/components/responses/Deprecated'}}}
    delete: {operationId: java, responses: {'200': {description: '', content: {text/plain: {schema: {type: integer}}}}}}
    head: {operationId: scala, responses: {'200': {description: ''}}}
    options: {operationId: com, responses: {'200': {description: ''}}}
  /c:
    get: {operationId: only, tags: [old], deprecated: true, responses: {'200': {$ref: '#/components/responses/Deprecated'}}}
    put: {operationId: toString, tags: ['*/ ${a} \u0041'], responses: {'200': {$ref: '#/components/responses/ApiResponse'}}}
  /d:
    get:
      operationId: everything
      parameters:
        - {name: a, in: query, required: true, schema: {$ref: '#/components/schemas/List'}}
        - {name: b, in: query, required: true, schema: {$ref: '#/components/schemas/Option'}}
        - {name: c, in: query, required: true, schema: {$ref: '#/components/schemas/Optional'}}
        - {name: d, in: query, required: true, schema: {$ref: '#/components/schemas/None'}}
        - {name: e, in: query, required: true, schema: {$ref: '#/components/schemas/Unit'}}
        - {name: f, in: query, schema: {$ref: '#/components/schemas/Void'}}
        - {name: g, in: query, schema: {$ref: '#/components/schemas/CompletableFuture'}}
        - {name: h, in: query, schema: {$ref: '#/components/schemas/ClientConfig'}}
        - {name: i, in: query, schema: {$ref: '#/components/schemas/DefaultApi'}}
        - {name: j, in: query, schema: {$ref: '#/components/schemas/OldApi'}}
        - {name: k, in: query, schema: {$ref: '#/components/schemas/DefaultOperations'}}
        - {name: l, in: query, schema: {$ref: '#/components/schemas/ScalaClient'}}
        - {name: m, in: query, schema: {$ref: '#/components/schemas/Nullable'}}
        - {name: n, in: query, schema: {$ref: '#/components/schemas/CallOptions'}}
        - {name: o, in: query, schema: {$ref: '#/components/schemas/MethodHandles'}}
        - {name: p, in: query, schema: {type: string}}
      responses: {'204': {description: ''}}
components:
  responses:
    ApiResponse: {description: '', content: {application/json: {schema: {$ref: '#/components/schemas/ApiResponse'}}}}
    Deprecated: {description: '', content: {application/json: {schema: {$ref: '#/components/schemas/Deprecated'}}}}
  schemas:
    String: &word {type: string, enum: [x]}
    List: *word
    Option: *word
    Optional: *word
    None: *word
    Unit: *word
    Void: *word
    CompletableFuture: *word
    ClientConfig: *word
    DefaultApi: *word
    OldApi: *word
    DefaultOperations: *word
    ScalaClient: *word
    Nullable: *word
    CallOptions: *word
    MethodHandles: *word
    Future: &thing {type: object, properties: {a: {type: string}}}
    ApiResponse: *thing
    CreateOptions: *thing
    Deprecated: {<<: *thing, deprecated: true}
