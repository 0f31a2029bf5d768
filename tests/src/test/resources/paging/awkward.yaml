openapi: 3.1.0
info: {title: Awkward pages, version: "1"}
paths:
  /names:
    get:
      operationId: listClashing
      parameters: [{name: cursor, in: query, schema: {type: string}}, {name: pager, in: query, schema: {type: string}}, {name: Paging, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {type: object, properties: {id: {type: string}, a: {$ref: "#/components/schemas/Pager"}, b: {$ref: "#/components/schemas/ScalaPager"}, c: {$ref: "#/components/schemas/Paging"}}}}, next_cursor: {type: string}}}}}}}
  /clash:
    get:
      operationId: pager
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/Page"}}}}}
  /clash2:
    get:
      operationId: pagerFor
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/ScalaPager"}}, next_cursor: {type: string}}}}}}}
  /keyword:
    get:
      operationId: for
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Paging"}}, next_cursor: {type: string}}}}}}}
  /hostile:
    get:
      operationId: hostile
      parameters: [{name: '*/ /* $a \u000a "{{x}} `@b <i>cursor', in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {'*/ /* ${a} \u0022 " [[x]] {@y <b>': {type: array, items: {type: string}}, '$next */ cursor': {type: string}}}}}}}
  /old:
    get:
      operationId: listOld
      parameters: [{name: cursor, in: query, deprecated: true, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Old"}}, next_cursor: {type: string}}}}}}}
  /older:
    get:
      operationId: listOlder
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      deprecated: true
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Old"}}, next_cursor: {type: string}}}}}}}
  /longs:
    get:
      operationId: listLongs
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {type: integer, format: int64}}, next_cursor: {type: string}}}}}}}
  /doubles:
    get:
      operationId: listDoubles
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {type: number}}, next_cursor: {type: string}}}}}}}
  /nulls:
    get:
      operationId: listNulls
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {type: [string, "null"]}}, next_cursor: {type: string}}}}}}}
  /anything:
    get:
      operationId: listAnything
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {}}, next_cursor: {type: string}}}}}}}
  /lists:
    get:
      operationId: listLists
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {type: array, items: {type: integer}}}, next_cursor: {type: string}}}}}}}
  /maps:
    get:
      operationId: listMaps
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {type: object, additionalProperties: {type: integer}}}, next_cursor: {type: string}}}}}}}
  /bytes:
    get:
      operationId: listBytes
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {type: string, format: byte}}, next_cursor: {type: string}}}}}}}
  /days:
    get:
      operationId: listDays
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {type: string, format: date}}, next_cursor: {type: string}}}}}}}
  /unions:
    get:
      operationId: listUnions
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {oneOf: [{$ref: "#/components/schemas/Pager"}, {type: integer}]}}, next_cursor: {type: string}}}}}}}
  /pets:
    get:
      operationId: listPets
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Pet"}}, next_cursor: {type: string}}}}}}}
  /nullable:
    get:
      operationId: listNullable
      parameters: [{name: cursor, in: query, schema: {anyOf: [{type: string}, {type: "null"}]}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {anyOf: [{type: object, required: [items, next_cursor], properties: {items: {anyOf: [{type: array, items: {$ref: "#/components/schemas/Pager"}}, {type: "null"}]}, next_cursor: {type: [string, "null"]}}}, {type: "null"}]}}}}}
  /nullablelist:
    get:
      operationId: listNullableList
      parameters: [{name: page, in: query, schema: {type: integer}}]
      responses: {"200": {description: ok, headers: {X-Total-Count: {required: true, schema: {type: integer}}}, content: {application/json: {schema: {type: [array, "null"], items: {$ref: "#/components/schemas/Pager"}}}}}}
  /unique:
    get:
      operationId: listUnique
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, uniqueItems: true, items: {type: string}}, next_cursor: {type: string}}}}}}}
  /mapped:
    get:
      operationId: listMapped
      parameters: [{name: cursor, in: query, schema: {type: string, format: uri-reference}}, {name: q, in: query, schema: {type: integer}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {type: string, format: uri}}, next_cursor: {type: string}}}}}}}
  /bytecursor:
    get:
      operationId: listByBytes
      parameters: [{name: cursor, in: query, schema: {type: string, format: byte}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Pager"}}, next_cursor: {type: string, format: byte}}}}}}}
  /header:
    get:
      operationId: listByHeader
      parameters: [{name: X-Continuation, in: header, schema: {type: string}}]
      responses: {"200": {description: ok, headers: {X-Continuation: {required: true, schema: {type: string}}}, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Pager"}}}}}}
  /deep:
    get:
      operationId: listDeep
      parameters: [{name: page, in: query, style: deepObject, schema: {type: object, properties: {number: {type: integer, minimum: 1}, size: {type: integer}}}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Pager"}}, meta: {type: object, properties: {total: {type: integer}}}}}}}}}
  /wide:
    post:
      operationId: searchWide
      requestBody: {required: true, content: {application/json: {schema: {allOf: [{$ref: "#/components/schemas/Wide"}, {properties: {cursor: {type: string}}}]}}}}
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, allOf: [{$ref: "#/components/schemas/Wide"}, {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Pager"}}, next_cursor: {type: string}}}]}}}}}
  /many:
    get:
      operationId: listMany
      parameters: [MANY, {name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Pager"}}, next_cursor: {type: string}}}}}}}
  /form:
    post:
      operationId: searchForm
      requestBody: {required: true, content: {application/x-www-form-urlencoded: {schema: {type: object, required: [q], properties: {q: {type: string}, cursor: {type: string}}}}}}
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Pager"}}, next_cursor: {type: string}}}}}}}
  /parts:
    post:
      operationId: searchParts
      requestBody: {required: true, content: {multipart/form-data: {schema: {type: object, required: [q], properties: {q: {type: string}, cursor: {type: string}}}}}}
      responses: {"200": {description: ok, content: {application/json: {schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Pager"}}, next_cursor: {type: string}}}}}}}
  /variants:
    post:
      operationId: searchVariants
      requestBody: {required: true, content: {application/json: {schema: {type: object, required: [q], properties: {q: {type: string}, cursor: {type: string}}}}, application/x-www-form-urlencoded: {schema: {type: object, required: [q], properties: {q: {type: string}, cursor: {type: string}}}}}}
      responses: {"200": {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/Page"}}, application/xml: {schema: {type: object, properties: {items: {type: array, items: {type: string}}, next_cursor: {type: string}}}}, text/csv: {schema: {type: string}}}}}
  /successes:
    get:
      operationId: listSuccesses
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: {"200": {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/Page"}}}}, "202": {description: later, content: {application/json: {schema: {$ref: "#/components/schemas/Pager"}}}}, "206": {description: some, content: {application/json: {schema: {$ref: "#/components/schemas/Page"}}}}, "204": {description: none}}
components:
  schemas:
    Pager: {type: object, properties: {id: {type: string}}}
    ScalaPager: {type: object, properties: {id: {type: string}}}
    Paging: {type: object, properties: {id: {type: string}}}
    Page: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Pager"}}, next_cursor: {type: string}}}
    Old: {type: object, deprecated: true, properties: {id: {type: string}}}
    Pet: {type: object, required: [kind], discriminator: {propertyName: kind}, properties: {kind: {type: string}, id: {type: string}}}
    Cat: {allOf: [{$ref: "#/components/schemas/Pet"}]}
    Wide: {type: object, properties: {WIDE}}
