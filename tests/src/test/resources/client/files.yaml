openapi: 3.0.3
info: {title: Files, version: "1"}
paths:
  /file:
    get:
      operationId: file
      responses:
        "200": {description: ok, content: {application/json: {schema: {type: string}}}}
  /text:
    get:
      operationId: text
      responses:
        "200": {description: ok, content: {text/plain: {schema: {type: string}}}}
  /either:
    get:
      operationId: either
      responses:
        "200": {description: ok, content: {text/plain: {schema: {type: string}}, "*/*": {schema: {type: string}}}}
  /note:
    get:
      operationId: note
      responses:
        "200":
          description: ok
          headers: {X-Version: {schema: {type: integer}}}
          content: {application/json: {schema: {type: object, properties: {text: {type: string}}}}}
  /archive:
    get:
      operationId: archive
      responses:
        "200": {description: ok}
  /download:
    get:
      operationId: download
      responses:
        "200": {description: ok, content: {application/zip: {schema: {type: string, format: binary}}}}
  /lines:
    get:
      operationId: lines
      responses:
        "200": {description: ok, content: {application/jsonl: {schema: {type: integer}}}}
