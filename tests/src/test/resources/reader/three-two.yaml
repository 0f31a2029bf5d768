openapi: 3.2.0
$self: https://notes.example/api/openapi
info: {title: Notes, version: '1'}
servers: [{url: 'https://notes.example', name: production}]
tags:
  - {name: writing, summary: All about writing, kind: nav}
  - {name: notes, summary: Notes and drafts, parent: writing}
  - {name: beta, kind: badge}
paths:
  /notes:
    query:
      operationId: findNotes
      tags: [beta, notes]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Note'}}}}
      responses:
        '200': {summary: The matches., content: {application/jsonl: {$ref: '#/components/mediaTypes/Notes'}}}
    additionalOperations:
      COPY:
        operationId: copyNotes
        tags: [notes]
        parameters:
          - {name: session, in: cookie, style: cookie, required: true, schema: {type: string}}
        responses:
          '200': {content: {application/json-seq: {itemSchema: {type: string}}}}
  /by-form:
    get:
      operationId: byForm
      tags: [notes]
      parameters:
        - name: filter
          in: querystring
          required: true
          content:
            application/x-www-form-urlencoded:
              schema:
                required: [words]
                properties:
                  words: {type: array, items: {type: string}}
                  like: {$ref: '#/components/schemas/Note'}
              encoding:
                words: {style: pipeDelimited}
      responses:
        '200': {content: {text/plain: {schema: {type: string}}}}
  /by-json:
    get:
      operationId: byJson
      tags: [notes]
      security: [{'#/components/securitySchemes/key': []}]
      parameters:
        - {name: like, in: querystring, required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Note'}}}}
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: 'https://notes.example/api/openapi#/components/schemas/Note'}
              examples:
                first: {dataValue: {title: From dataValue}}
  /by-text:
    get:
      operationId: byText
      tags: [notes]
      parameters:
        - {name: raw, in: querystring, required: true, content: {text/plain: {schema: {type: string}}}}
      responses:
        '200':
          content:
            application/json:
              schema: {$ref: 'shared/label#/components/schemas/Label'}
              examples:
                first: {serializedValue: '{"text": "From serializedValue"}'}
  /changes:
    get:
      operationId: changes
      tags: [notes]
      responses:
        '200':
          content:
            text/event-stream:
              itemSchema:
                properties: {data: {type: string}, event: {type: string}}
                oneOf:
                  - properties:
                      event: {const: changed}
                      data: {contentMediaType: application/json, contentSchema: {$ref: '#/components/schemas/Note'}}
                  - properties: {data: {const: '[DONE]'}}
  /ping:
    get: {operationId: ping, tags: [health], responses: {'204': {}}}
components:
  mediaTypes:
    Notes: {itemSchema: {$ref: '#/components/schemas/Note'}}
  securitySchemes:
    key: {type: apiKey, in: query, name: key}
  schemas:
    Note: {type: object, required: [title], properties: {title: {type: string}}}
    Attachment:
      oneOf: [{$ref: '#/components/schemas/Link'}, {$ref: '#/components/schemas/Blob'}]
      discriminator: {propertyName: kind, mapping: {link: Link}, defaultMapping: Blob}
    Link: {type: object, properties: {kind: {type: string}, url: {type: string}}}
    Blob: {type: object, properties: {kind: {type: string}, size: {type: integer}}}
    Shape:
      type: object
      properties: {kind: {type: string}}
      discriminator: {propertyName: kind, defaultMapping: Blot}
    Dot: {allOf: [{$ref: '#/components/schemas/Shape'}]}
    Blot: {allOf: [{$ref: '#/components/schemas/Shape'}]}
