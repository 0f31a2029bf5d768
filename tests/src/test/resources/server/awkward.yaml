openapi: 3.0.3
info: {title: 'Awkward "names"', version: "1"}
paths:
  /routes:
    post:
      tags: [api]
      operationId: routes
      deprecated: true
      description: Ends a comment */ and has $dollars and \u000a
      parameters:
        - {name: context, in: query, schema: {type: string}}
        - {name: service, in: query, deprecated: true, schema: {type: string}}
        - {name: com, in: query, schema: {$ref: "#/components/schemas/String"}}
        - {name: java, in: query, schema: {type: string, format: date}}
        - {name: scala, in: query, schema: {type: array, items: {type: integer}}}
        - {name: dev, in: header, schema: {type: string}}
        - {name: model, in: header, schema: {type: string}}
        - {name: class, in: header, schema: {type: string}}
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/RequestContext"}}}}
      responses:
        "200": {description: x, content: {application/json: {schema: {$ref: "#/components/schemas/Future"}}}}
        "404": {description: x, content: {application/json: {schema: {$ref: "#/components/schemas/Errors"}}}}
        "418": {description: x, content: {application/json: {schema: {$ref: "#/components/schemas/Routes"}}}}
        5XX: {description: x, content: {application/json: {schema: {$ref: "#/components/schemas/Exception"}}}}
        default: {description: x}
  /scala:
    get:
      tags: [api]
      operationId: scala
      responses:
        "200":
          description: x
          headers: {Content-Length: {schema: {type: integer}}, X-Text: {schema: {type: string, example: "two\nlines"}}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Async"}}}
  /import:
    put:
      tags: [api]
      operationId: import
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/ApiService"}}}}
      responses:
        "302": {description: x}
        "400": {description: x, content: {application/json: {schema: {$ref: "#/components/schemas/Optional"}}}}
  /table:
    get: {tags: [api], operationId: table, responses: {default: {description: x, content: {text/plain: {}}}}}
  /dev:
    get: {tags: [""], operationId: dev, responses: {"200": {description: x, content: {application/json: {schema: {$ref: "#/components/schemas/List"}}}}}}
  /wide:
    get:
      tags: [wide]
      operationId: wide
      parameters: [MANY]
      responses: {"200": {description: x, content: {text/plain: {}}}}
components:
  schemas:
    String: {type: string, enum: [a]}
    List: {properties: {a: {type: integer}}}
    Future: {deprecated: true, properties: {a: {type: integer}}}
    Optional: {properties: {a: {type: integer}}}
    RequestContext: {properties: {a: {type: integer}}}
    Routes: {properties: {a: {type: integer}}}
    Errors: {deprecated: true, properties: {a: {type: integer}}}
    Exception: {properties: {a: {type: integer}}}
    Async: {properties: {a: {type: integer}}}
    ApiService: {properties: {a: {type: integer}}}
