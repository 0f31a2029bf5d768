openapi: 3.2.0
info: {title: Shop, version: "1"}
servers: [{url: /v1}]
paths:
  /echo/{values}:
    get:
      operationId: echo
      parameters:
        - {name: values, in: path, required: true, schema: {type: array, items: {type: string}}}
        - {name: q, in: query, schema: {type: array, items: {type: string}}}
      responses:
        "200": {description: x, content: {text/plain: {schema: {type: string}}}}
  /lines:
    get:
      operationId: lines
      responses:
        "200": {description: x, content: {application/jsonl: {itemSchema: {type: integer, format: int32}}}}
    put:
      operationId: sum
      requestBody: {required: true, content: {application/jsonl: {itemSchema: {type: integer, format: int32}}}}
      responses:
        "200": {description: x, content: {application/json: {schema: {type: integer, format: int32}}}}
  /file:
    get:
      operationId: download
      responses:
        "200": {description: x, content: {application/octet-stream: {schema: {type: string, format: binary}}}}
    put:
      operationId: upload
      requestBody: {required: true, content: {application/octet-stream: {schema: {type: string, format: binary}}}}
      responses:
        "200": {description: x, content: {application/json: {schema: {type: integer, format: int32}}}}
  /later:
    get:
      operationId: later
      responses:
        "204": {description: x}
  /books:
    get:
      operationId: listBooks
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses:
        "200":
          description: x
          content:
            application/json:
              schema:
                type: object
                required: [books]
                properties: {books: {type: array, items: {type: string}}, next_cursor: {type: string}}
