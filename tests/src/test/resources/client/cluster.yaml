swagger: "2.0"
info: {title: Cluster, version: "1"}
produces: [application/json, application/yaml]
paths:
  /maps/{name}:
    parameters: [{name: name, in: path, required: true, type: string}]
    get:
      operationId: readMap
      tags: [core]
      responses:
        "200": {description: ok, schema: {$ref: "#/definitions/ConfigMap"}}
        "401": {description: unauthorized}
    put:
      operationId: replaceMap
      tags: [core]
      consumes: ["*/*"]
      parameters: [{name: body, in: body, required: true, schema: {$ref: "#/definitions/ConfigMap"}}]
      responses:
        "204": {description: ok}
    patch:
      operationId: patchMap
      tags: [core]
      consumes:
        - application/json-patch+json
        - application/merge-patch+json
        - application/strategic-merge-patch+json
        - application/apply-patch+yaml
        - application/apply-patch+cbor
      parameters: [{name: body, in: body, required: true, schema: {type: object}}]
      responses:
        "204": {description: ok}
    delete:
      operationId: deleteMap
      tags: [core]
      responses:
        "200": {description: ok, schema: {$ref: "#/definitions/Status"}}
  /widgets/{name}:
    patch:
      operationId: patchWidget
      tags: [core]
      consumes: [application/json-patch+json, application/merge-patch+json]
      parameters:
        - {name: name, in: path, required: true, type: string}
        - {name: body, in: body, required: true, schema: {type: object}}
      responses:
        "204": {description: ok}
  /search:
    post:
      operationId: searchOrders
      tags: [shop]
      parameters:
        - {name: X-Idempotency-Key, in: header, type: string}
        - {name: cursor, in: query, type: string}
      responses:
        "200":
          description: ok
          schema: {properties: {items: {type: array, items: {type: string}}, next_cursor: {type: string}}}
  /setup:
    post:
      operationId: withConfig
      tags: [setup]
      responses:
        "204": {description: ok}
        "409": {description: taken, schema: {$ref: "#/definitions/Taken"}}
  /orders:
    post:
      operationId: order
      tags: [shop]
      parameters:
        - {name: X-Request-Id, in: header, type: string, description: Traces the request.}
        - {name: Shop-Request-Id, in: header, type: string, maxLength: 20, description: The server stores keys for 6 hours.}
        - {name: body, in: body, required: true, schema: {properties: {word: {type: string, format: password}}}}
      responses:
        "204": {description: ok}
    patch:
      operationId: amend
      tags: [shop]
      parameters:
        - {name: X-Idempotency-Key, in: header, type: string, format: uuid}
        - {name: body, in: body, required: true, schema: {type: string, format: password}}
      responses:
        "204": {description: ok}
  /carts:
    post:
      operationId: cart
      tags: [shop]
      parameters: [{name: X-Request-Id, in: header, type: string, description: Traces the request.}]
      responses:
        "204": {description: ok}
definitions:
  ConfigMap:
    properties:
      kind: {type: string}
      apiVersion: {type: string}
      metadata: {properties: {name: {type: string}}}
      data: {additionalProperties: {type: string}}
  Status:
    properties:
      kind: {type: string}
      apiVersion: {type: string}
      metadata: {properties: {continue: {type: string}}}
      status: {type: string}
      message: {type: string}
      reason: {type: string}
      details: {properties: {name: {type: string}}}
      code: {type: integer, format: int32}
  Taken:
    required: [owner]
    properties:
      owner: {type: string}
  Pod:
    properties: {fault: {$ref: "#/definitions/VolumeError"}}
  VolumeError:
    properties: {message: {type: string}}
  Waiting:
    properties: {message: {type: string}, reason: {type: string}}
  Stopped:
    properties: {message: {type: string}, reason: {type: string}}
