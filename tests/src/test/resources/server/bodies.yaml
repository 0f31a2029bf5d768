openapi: 3.2.0
info: {title: Bodies, version: "1"}
servers: [{url: /v1}]
paths:
  /files:
    post:
      operationId: upload
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              properties:
                note: {type: string}
                title: {type: string}
                code: {type: string, contentEncoding: base64}
                file: {$ref: "#/components/schemas/Scan"}
                photos: {type: array, maxItems: 2, items: {contentMediaType: image/png, maxLength: 4}}
                sheet: {type: string, format: binary}
                clip: {type: string, format: binary, minLength: 9}
            encoding:
              file: {contentType: application/pdf}
              sheet: {contentType: "image/*, text/csv; charset=utf-8"}
              clip: {contentType: video/*}
      responses: {"200": {$ref: "#/components/responses/Text"}}
    put:
      operationId: replace
      requestBody:
        required: true
        content:
          image/png: {schema: {type: string, format: binary, minLength: 2, maxLength: 4}}
          application/octet-stream: {schema: {maxLength: 6}}
      responses: {"200": {$ref: "#/components/responses/Text"}}
  /table:
    post:
      operationId: table
      requestBody: {required: true, content: {text/csv: {schema: {type: string, maxLength: 3}}}}
      responses: {"200": {$ref: "#/components/responses/Text"}}
  /folder:
    post:
      operationId: folder
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              properties: {cover: {$ref: "#/components/schemas/Scan"}}
              additionalProperties: {type: string, format: binary, maxLength: 3}
            encoding: {cover: {contentType: application/pdf}}
      responses: {"200": {$ref: "#/components/responses/Text"}}
  /related:
    post:
      operationId: related
      requestBody: {required: true, content: {multipart/related: {schema: {$ref: "#/components/schemas/Bundle"}}}}
      responses: {"200": {$ref: "#/components/responses/Text"}}
    get:
      operationId: getRelated
      responses: {"200": {description: It., content: {multipart/related: {schema: {$ref: "#/components/schemas/Bundle"}}}}}
  /pages:
    post:
      operationId: pages
      requestBody:
        required: true
        content:
          multipart/related:
            schema: {type: array, items: {maxLength: 3}}
            prefixEncoding: [{contentType: text/html}]
            itemEncoding: {contentType: image/*}
      responses: {"200": {$ref: "#/components/responses/Text"}}
  /owner:
    patch:
      operationId: patchOwner
      requestBody: {required: true, content: {application/merge-patch+json: {schema: {$ref: "#/components/schemas/Owner"}}}}
      responses: {"200": {$ref: "#/components/responses/Text"}}
  /log:
    post:
      operationId: log
      requestBody: {required: true, content: {application/json-seq: {itemSchema: {$ref: "#/components/schemas/Address"}}}}
      responses: {"200": {$ref: "#/components/responses/Text"}}
  /shop:
    post:
      operationId: shop
      requestBody: {required: true, content: {application/xml: {schema: {$ref: "#/components/schemas/Shop"}}}}
      responses: {"200": {description: The same., content: {application/xml: {schema: {$ref: "#/components/schemas/Shop"}}}}}
components:
  responses:
    Text: {description: What the handler got., content: {text/plain: {schema: {type: string}}}}
  schemas:
    Scan: {type: string, format: binary, minLength: 2, maxLength: 10}
    Bundle: {required: [meta, file], properties: {meta: {type: string}, file: {$ref: "#/components/schemas/Scan"}}}
    Owner:
      required: [name]
      properties:
        name: {type: string}
        payment: {oneOf: [$ref: "#/components/schemas/Card", $ref: "#/components/schemas/Bank"]}
    Card: {required: [number, expiry], properties: {number: {type: string}, expiry: {type: string}, nick: {type: string}}}
    Bank: {required: [iban], properties: {iban: {type: string}}}
    Address: {required: [city], properties: {city: {type: string}}}
    Book: {required: [title], properties: {title: {type: string}}}
    Shop:
      properties:
        home: {$ref: "#/components/schemas/Address"}
        featured: {$ref: "#/components/schemas/Book", xml: {nodeType: element}}
        stock: {type: array, items: {$ref: "#/components/schemas/Book"}}
        Aux: {$ref: "#/components/schemas/Owner"}
        annex: {$ref: "#/components/schemas/Address", xml: {name: Aux}}
