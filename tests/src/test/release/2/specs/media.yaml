openapi: 3.1.0
info: {title: Notes, version: '1'}
servers: [{url: 'https://api.notes.example/v1'}]
paths:
  /notes:
    get:
      operationId: exportNotes
      responses:
        '200':
          description: The notes.
          content:
            application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Note'}}}
            application/vnd.acme.v2+json: {schema: {type: object, required: [count], properties: {count: {type: integer, format: int32}}}}
            text/csv: {schema: {type: string}}
    post:
      operationId: addNote
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Note'}}
          application/x-www-form-urlencoded: {schema: {$ref: '#/components/schemas/Note'}}
          multipart/form-data:
            schema: {type: object, required: [scan], properties: {scan: {type: string, format: binary}}}
      responses:
        '204': {description: Added.}
        '409':
          description: It exists.
          content:
            application/json: {schema: {$ref: '#/components/schemas/Note'}}
            text/html: {schema: {type: string}}
  /note:
    get:
      operationId: getNote
      parameters: [{name: If-Modified-Since, in: header, schema: {type: string, format: date-time}}]
      responses:
        '200':
          description: The note.
          headers: {Last-Modified: {schema: {type: string, format: date-time}}}
          content:
            application/json: {schema: {$ref: '#/components/schemas/Note'}}
            application/x-www-form-urlencoded: {schema: {$ref: '#/components/schemas/Note'}}
        '304': {description: Unchanged.}
    patch:
      operationId: changeNote
      requestBody:
        required: true
        content:
          application/merge-patch+json: {schema: {$ref: '#/components/schemas/Note'}}
          application/json-patch+json:
            schema: {type: array, items: {$ref: '#/components/schemas/Step'}}
      responses: {'204': {description: Changed.}}
    put:
      operationId: replaceNote
      requestBody:
        content:
          application/json: {schema: {oneOf: [{$ref: '#/components/schemas/Note'}, {type: 'null'}]}}
      responses: {'204': {description: Replaced.}}
  /bundle:
    post:
      operationId: addBundle
      requestBody:
        required: true
        content: {multipart/related: {schema: {$ref: '#/components/schemas/Bundle'}}}
      responses: {'204': {description: Added.}}
    get:
      operationId: getBundle
      responses:
        '200': {description: The parts., content: {multipart/mixed: {schema: {$ref: '#/components/schemas/Bundle'}}}}
  /picture:
    post:
      operationId: addPicture
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [picture, sizes]
              properties: {picture: {type: string, format: binary}, sizes: {type: array, items: {type: integer, format: int32}}}
            encoding:
              picture:
                contentType: image/png, image/jpeg
                headers:
                  X-Kind: {schema: {const: photo}}
                  X-Width: {required: true, schema: {type: integer, format: int32}}
              sizes: {style: pipeDelimited, explode: false}
      responses: {'204': {description: Added.}}
  /form:
    post:
      operationId: submitForm
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [plain, deep, link]
              properties:
                plain: {$ref: '#/components/schemas/Step'}
                deep: {$ref: '#/components/schemas/Step'}
                link: {type: string}
            encoding:
              deep: {style: deepObject, explode: true}
              link: {allowReserved: true}
      responses: {'204': {description: Taken.}}
  /files/{key+}:
    get:
      operationId: getFile
      parameters:
        - {name: key, in: path, required: true, schema: {type: string}}
        - {name: fresh, in: query, allowEmptyValue: true, schema: {type: boolean}}
        - {name: limit, in: query, allowEmptyValue: true, schema: {type: integer, format: int32}}
      responses:
        '200': {description: The file., content: {'*/*': {schema: {type: string, format: byte}}}}
  /uploads:
    servers: [{url: 'http://127.0.0.1:{port}/upload', variables: {port: {default: '1'}}}]
    get:
      operationId: listUploads
      responses: {'204': {description: None.}}
components:
  schemas:
    Note: {type: object, required: [title], properties: {title: {type: string}, remark: {type: string}}}
    Step: {type: object, required: [op], properties: {op: {type: string}}}
    Bundle:
      type: object
      required: [meta, scan]
      properties: {meta: {$ref: '#/components/schemas/Note'}, scan: {type: string, format: binary}}
